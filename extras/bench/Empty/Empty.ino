// What every sketch pays, whatever it does.
void setup() {}

void loop() {}
