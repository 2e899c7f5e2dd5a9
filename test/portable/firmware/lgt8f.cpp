// Two displays on an LGT8F: the class with pin numbers, and the C calls with ports. The second one
// shows which keys of the first are held.
#include <VK16xx.h>

VK16xx display(vk16_vk1628, 4, 2, 3, 4);
vk16_t second;

void setup() {
    const bool has_no_such_pin =
        !vk16_arduino_has_pin_(VK16_PIN(C, 7)) && !vk16_arduino_has_pin_(20);
    const bool begun = display.begin() == VK16_OK;
    display.show(begun && has_no_such_pin ? "1234" : "Err");
    vk16_begin(&second, &vk16_vk1650, 4, VK16_PIN(B, 0), VK16_PIN(C, 1), VK16_NO_PIN);
}

void loop() {
    vk16_print_int(&second, static_cast<int32_t>(display.readKeys()));
    vk16_flush(&second);
    delay(10);
}
