// A long message in a global array scrolls, also where the RAM has no room for a copy of it.
#include <VK16xx.h>

VK16xxUI display(vk16_vk1628, 4, 2, 3, 4);
char message[] =
    "HELLO - OPEN FrOM 9 tO 5 - CLOSEd On SUndAYS - PLEASE rInG tHE bELL - 0123 456 789 - "
    "COFFEE 2.50 - tEA 2.00 - CAkE 3.50 - SOUP 4.50 - SALAd 5.00 - PIE 3.00";

void setup() {
    display.begin();
    display.scroll(message, 100, true);
}

void loop() {
    display.update();
}
