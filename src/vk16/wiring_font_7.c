/* The 7-segment font. A letter with one usable shape has it in both cases. B and D are always b and
 * d, so that they cannot be read as 8 and 0. */
#include "internal/wiring_font.h"
#include "internal/wiring_font_letters.h"

/* clang-format off */
const uint8_t vk16_font_7_[FONT_SIZE] VK16_FLASH_ = {
    /* space */ 0,                  /* ! */ B,                      /* " */ B|F,
    /* # */ B|C|E|F|D|G,            /* $ */ A|C|D|F,                /* % */ B|E,
    /* & */ A|C|D|E|G,              /* ' */ F,                      /* ( */ A|D|E|F,
    /* ) */ A|B|C|D,                /* star */ B|F|G,               /* + */ E|F|G,
    /* , */ C,                      /* - */ G,                      /* . */ D,
    /* slash */ B|E|G,              /* 0 */ A|B|C|D|E|F,            /* 1 */ B|C,
    /* 2 */ A|B|D|E|G,              /* 3 */ A|B|C|D|G,              /* 4 */ B|C|F|G,
    /* 5 */ A|C|D|F|G,              /* 6 */ A|C|D|E|F|G,            /* 7 */ A|B|C,
    /* 8 */ A|B|C|D|E|F|G,          /* 9 */ A|B|C|D|F|G,            /* : */ A|D,
    /* ; */ A|C|D,                  /* < */ A|F|G,                  /* = */ D|G,
    /* > */ A|B|G,                  /* ? */ A|B|E|G,                /* @ */ A|B|C|D|E|G,
    /* A */ A|B|C|E|F|G,            /* B */ C|D|E|F|G,              /* C */ A|D|E|F,
    /* D */ B|C|D|E|G,              /* E */ A|D|E|F|G,              /* F */ A|E|F|G,
    /* G */ A|C|D|E|F,              /* H */ B|C|E|F|G,              /* I */ E|F,
    /* J */ B|C|D|E,                /* K */ A|C|E|F|G,              /* L */ D|E|F,
    /* M */ A|C|E|G,                /* N */ A|B|C|E|F,              /* O */ A|B|C|D|E|F,
    /* P */ A|B|E|F|G,              /* Q */ A|B|C|F|G,              /* R */ E|G,
    /* S */ A|C|D|F|G,              /* T */ D|E|F|G,                /* U */ B|C|D|E|F,
    /* V */ B|C|D|E|F,              /* W */ B|D|F|G,                /* X */ B|C|E|F|G,
    /* Y */ B|C|D|F|G,              /* Z */ A|B|D|E|G,              /* [ */ A|D|E|F,
    /* backslash */ C|F|G,          /* ] */ A|B|C|D,                /* ^ */ A|B|F,
    /* _ */ D,                      /* ` */ B,                      /* a */ A|B|C|D|E|G,
    /* b */ C|D|E|F|G,              /* c */ D|E|G,                  /* d */ B|C|D|E|G,
    /* e */ A|B|D|E|F|G,            /* f */ A|E|F|G,                /* g */ A|B|C|D|F|G,
    /* h */ C|E|F|G,                /* i */ E,                      /* j */ C|D,
    /* k */ A|C|E|F|G,              /* l */ E|F,                    /* m */ A|C|E|G,
    /* n */ C|E|G,                  /* o */ C|D|E|G,                /* p */ A|B|E|F|G,
    /* q */ A|B|C|F|G,              /* r */ E|G,                    /* s */ A|C|D|F|G,
    /* t */ D|E|F|G,                /* u */ C|D|E,                  /* v */ C|D|E,
    /* w */ B|D|F|G,                /* x */ B|C|E|F|G,              /* y */ B|C|D|F|G,
    /* z */ A|B|D|E|G,              /* { */ B|C|G,                  /* | */ E|F,
    /* } */ E|F|G,                  /* ~ */ A,                      /* stand-in */ A|D|G,
    /* degree */ A|B|F|G,
};
/* clang-format on */
