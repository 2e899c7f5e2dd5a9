#include "cli/help.h"

#include <string.h>

#include "board/board.h"
#include "report/allow.h"

static const char *const before_chips =
    "usage: vk16sim [options] FIRMWARE\n"
    "       vk16sim [options] SKETCH\n"
    "\n"
    "Runs AVR firmware (.elf or .hex) against models of LED driver chips, prints what the\n"
    "display shows, and checks every edge against the datasheets. A sketch (its\n"
    "folder, .ino or .pde) is built first. If it calls VK16xx's begin, its chips, pins\n"
    "and wiring need no options.\n"
    "\n"
    "  vk16sim --chip vk1628 --dio PD2 --clk PD3 --stb PD4 --ms 400 firmware.elf\n"
    "  vk16sim --board mega --chip vk1650 --dio 20 --clk 21 --live sketch.ino.hex\n"
    "\n"
    "The MCU\n"
    "  --board NAME       uno, nano, mega, leonardo, pro8 or gemma: sets the next two\n"
    "  --mcu NAME         such as attiny85 (what an .elf names, or else atmega328p)\n"
    "  --mhz N, --hz N    the clock, before a classic AVR's CLKPR divides it (16 MHz)\n"
    "\n"
    "The chips. Each --chip starts another, up to 4, on the DIO and CLK of the one before.\n"
    "  --chip NAME        (vk1628) one of";

static const char *const after_chips =
    "  --dio PIN (or --dat), --clk PIN, --stb PIN\n"
    "                     as PD2, or Arduino's 2 or A4 (2, 3 and 4). Two-wire chips have no STB\n"
    "  --wiring NAME      (straight) a wiring file, or one of";

static const char *const after_wirings =
    "  --digits N         for straight and anode (4)\n"
    "  --upside-down      the board is mounted that way\n"
    "  --dots             also show all LEDs as a grid; --wiring dots shows only that\n"
    "  --unplugged        the chip is missing until a scenario plugs it in\n"
    "  --power-on-ms N    it is deaf for so long after power comes (20; 1650s 60, 16K33s 1)\n"
    "  --scan-ms N        between key scans (8; 1650s 40, TM1637 3.5, 16K33s 9.5)\n"
    "  --i2c-address N    of a 16K33, from 0x70 to 0x77 (0x70)\n"
    "  --variant NAMES    another reading of its datasheet: slow, mode-switches-off,\n"
    "                     one-key-a-line, key-read-once, key-bits-on-rise, random-key-bits\n"
    "                     or sleeps-through-polls, with commas between\n"
    "\n"
    "The circuit\n"
    "  --pullup OHMS      on each line of the chips, such as 4.7k, or none (10k)\n"
    "  --cap FARADS       on every line, such as 15p or 10n (100p)\n"
    "  --series OHMS      between the MCU and every line, up to 10k (none)\n"
    "  --dio-in PIN       a second pin that only reads the chip's DIO, such as MISO\n"
    "  --rtc NAME         a clock chip, ds1307 or ds3231, on the MCU's SDA and SCL\n"
    "  --rtc-sda PIN, --rtc-scl PIN   or on these pins\n"
    "  --rtc-int PIN      its INT/SQW pin, for alarms and square waves\n"
    "  --ds18b20 PIN      a thermometer, with 4.7k; up to 4, on one pin or several.\n"
    "                     7:2801000000000029 also gives its address\n"
    "  --button PIN,PIN   buttons to ground, for --live; 7:high is one to the supply\n"
    "  --eeprom FILE      what the EEPROM holds at the start, as Intel hex or raw bytes\n"
    "  --save-eeprom FILE where to save it at the end; .eep and .hex get Intel hex\n"
    "  --supply VOLTS     what analog inputs are measured against, such as 3.3V (5V)\n"
    "  --set 'STEP'       a set step before the run, as in --set 'analog A0 750 mV'\n"
    "  --threshold N      where the MCU's inputs switch, 0.3 to 0.6 of the supply (0.5)\n"
    "  --head-start-ms N  the chips have power for so long before the MCU starts (65)\n"
    "  --seed N           for the random RAM and key bounce (1)\n"
    "\n"
    "The run\n"
    "  --ms N             simulated time (1000, or to the scenario's end, or until you quit)\n"
    "  --no-short-cuts    simavr executes every instruction of a classic AVR, which is slower\n"
    "  --live             in real time, with your keys as the keypad; needs a terminal\n"
    "  --scenario FILE    act and check, line by line, in place of --live\n"
    "  --expect TEXT      the first display must show this at the end, from the left\n"
    "  --allow RULE,RULE  breaking these rules is counted and shown, but is no failure\n"
    "\n"
    "Output. A FILE of - is the standard output.\n"
    "  --draw             large digits for each change, in place of a line of text\n"
    "  --quiet            only what went wrong\n"
    "  --junit FILE       the steps and the rules as test cases, for a CI service\n"
    "  --trace FILE       every frame, decoded; with --edges also the time of each edge\n"
    "  --vcd FILE         the lines at 1 ns, for PulseView or GTKWave\n"
    "  --svg FILE         a picture of the displays at the end\n"
    "  --animated-svg FILE\n"
    "                     the same for the whole run, playing in a loop\n"
    "  --timing-svg FILE  a timing diagram of the first key read, or else of the first frame\n"
    "  --version          print the version, and do nothing else\n"
    "\n"
    "A scenario file has one step on each line, and # for comments:\n"
    "  wait 300 ms        press 0, release K1/KS3 bounce 5 ms, tap 1 for 2 s\n"
    "  expect \"12:34\"     or led GRID1/SEG8 on, icon NAME off, brightness 7, dark,\n"
    "                     serial \"ready\", like \"##;?*\" (# a numeral, ? any digit,\n"
    "                     ; a colon or dot that may be dark, * any rest)\n"
    "                     each may end in: within 500 ms, for 2 s, for 2 s ignoring 1 ms\n"
    "                     (serial only in within, or in for after not)\n"
    "  expect row 1 \"#..#\"  of a grid of dots\n"
    "  expect not \"Err\" for 2 s, expect no longer dark within 1 s\n"
    "  repeat 10          plays the steps up to \"end\" so many times\n"
    "  send \"7\\n\"         to Serial\n"
    "  power off          power on, unplug, plug, scramble, reset, short PD2, unshort PD2\n"
    "  set pin 7 low      or high, floating; expect pin 13 high; set analog A0 750 mV\n"
    "  set rtc 23:59:58   or 2025-12-31 9:41, unplugged, plugged, drained; expect rtc 0:00\n"
    "  set ds18b20 -3.5 C or unplugged, plugged; set ds18b20 2 21 C for the second\n"
    "  chip 2             the steps that follow are about the second chip\n"
    "\n"
    "A wiring file:\n"
    "  segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8   # a to g and dp; or a=SEG3 b=...\n"
    "  digits GRID1 GRID2 GRID3 GRID4                     # from the left\n"
    "  colon 2 GRID2/SEG9                                 # after the second digit\n"
    "  icon play GRID1/SEG10\n"
    "  rows GRID5 GRID6                                   # a matrix, from the top\n"
    "  columns SEG1 SEG2 SEG3                             # and from the left\n"
    "  row GRID5/SEG1 GRID6/SEG1+GRID6/SEG2               # or LED by LED; red+green\n"
    "  unused GRID7                                       # leads nowhere on this board\n"
    "  keys K1/KS1 K2/KS1                                 # keys 0 and 1\n"
    "\n"
    "Limits: firmware files of 16 MiB, text files of 1 MiB, runs of 24 simulated hours.\n"
    "Exit status: 0 clean; 1 a rule or an expectation is broken, an expectation depends on\n"
    "what is not simulated, or the firmware crashed or never talked to a chip; 2 wrong use.\n";

typedef struct {
    FILE *out;
    int indent, column; /* column 0 is before the first name */
} list_t;

static void list_add(list_t *list, const char *name) {
    if (!list->column || list->column + 1 + (int)strlen(name) > 80)
        list->column = fprintf(list->out, "\n%*s", list->indent - 1, "") - 1;
    list->column += fprintf(list->out, " %s", name);
}

void help_print(FILE *out) {
    list_t chips = {out, 21, 0}, wirings = chips, rules = {out, 2, 0};
    fputs(before_chips, out);
    for (int i = 0; i < chip_model_count; i++)
        list_add(&chips, chip_models[i].name);
    fprintf(out, "\n%s", after_chips);
    for (int i = 0; board_built_in(i); i++)
        list_add(&wirings, board_built_in(i));
    fprintf(out, "\n%s\nThe rules, for --allow:", after_wirings);
    for (int id = 0; id < RULE_COUNT; id++)
        list_add(&rules, allow_name(id).text);
    fputc('\n', out);
}
