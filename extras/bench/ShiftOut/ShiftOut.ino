// For scale: the data command and 14 bytes of RAM, sent with Arduino's own calls.
const uint8_t DIO = 2, CLK = 3, STB = 4;

void setup() {
    digitalWrite(STB, HIGH);
    pinMode(STB, OUTPUT);
    pinMode(CLK, OUTPUT);
    pinMode(DIO, OUTPUT);

    GPIOR0 = 1; // the benchmark's first row
    digitalWrite(STB, LOW);
    shiftOut(DIO, CLK, LSBFIRST, 0x40);
    digitalWrite(STB, HIGH);
    digitalWrite(STB, LOW);
    shiftOut(DIO, CLK, LSBFIRST, 0xC0);
    for (uint8_t address = 0; address < 14; address++)
        shiftOut(DIO, CLK, LSBFIRST, address % 2 ? 0 : 0x6D);
    digitalWrite(STB, HIGH);
    GPIOR0 = 0;
}

void loop() {}
