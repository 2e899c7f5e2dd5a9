/* The 14-segment font. Only a panel made with VK16_PANEL_14 links it. */
#include "internal/wiring_font.h"
#include "internal/wiring_font_letters.h"

/* clang-format off */
const uint16_t vk16_font_14_[FONT_SIZE] VK16_FLASH_ = {
    /* space */ 0,                  /* ! */ B|J,                    /* " */ F|J,
    /* # */ B|C|D|G|G2|J|M,         /* $ */ A|C|D|F|G|G2|J|M,       /* % */ C|F|K|L,
    /* & */ A|D|E|G|H|K|N,          /* ' */ J,                      /* ( */ K|N,
    /* ) */ H|L,                    /* star */ G|G2|H|J|K|L|M|N,    /* + */ G|G2|J|M,
    /* , */ L,                      /* - */ G|G2,                   /* . */ D,
    /* slash */ K|L,                /* 0 */ A|B|C|D|E|F|K|L,        /* 1 */ B|C,
    /* 2 */ A|B|D|E|G|G2,           /* 3 */ A|B|C|D|G|G2,           /* 4 */ B|C|F|G|G2,
    /* 5 */ A|C|D|F|G|G2,           /* 6 */ A|C|D|E|F|G|G2,         /* 7 */ A|B|C,
    /* 8 */ A|B|C|D|E|F|G|G2,       /* 9 */ A|B|C|D|F|G|G2,         /* : */ J|M,
    /* ; */ J|L,                    /* < */ K|N,                    /* = */ D|G|G2,
    /* > */ H|L,                    /* ? */ A|B|G2|M,               /* @ */ A|B|D|E|F|G2|J,
    /* A */ A|B|C|E|F|G|G2,         /* B */ A|B|C|D|G2|J|M,         /* C */ A|D|E|F,
    /* D */ A|B|C|D|J|M,            /* E */ A|D|E|F|G|G2,           /* F */ A|E|F|G,
    /* G */ A|C|D|E|F|G2,           /* H */ B|C|E|F|G|G2,           /* I */ A|D|J|M,
    /* J */ B|C|D|E,                /* K */ E|F|G|K|N,              /* L */ D|E|F,
    /* M */ B|C|E|F|H|K,            /* N */ B|C|E|F|H|N,            /* O */ A|B|C|D|E|F,
    /* P */ A|B|E|F|G|G2,           /* Q */ A|B|C|D|E|F|N,          /* R */ A|B|E|F|G|G2|N,
    /* S */ A|C|D|G2|H,             /* T */ A|J|M,                  /* U */ B|C|D|E|F,
    /* V */ E|F|K|L,                /* W */ B|C|E|F|L|N,            /* X */ H|K|L|N,
    /* Y */ H|K|M,                  /* Z */ A|D|K|L,                /* [ */ A|D|E|F,
    /* backslash */ H|N,            /* ] */ A|B|C|D,                /* ^ */ L|N,
    /* _ */ D,                      /* ` */ H,                      /* a */ A|B|C|D|E|G|G2,
    /* b */ C|D|E|F|G|G2,           /* c */ D|E|G|G2,               /* d */ B|C|D|E|G|G2,
    /* e */ A|B|D|E|F|G|G2,         /* f */ G|G2|K|M,               /* g */ B|C|D|G2|K,  
    /* h */ C|E|F|G|G2,             /* i */ M,                      /* j */ B|C|D,
    /* k */ J|K|M|N,                /* l */ J|M,                    /* m */ C|E|G|G2|M,
    /* n */ C|E|G|G2,               /* o */ C|D|E|G|G2,             /* p */ A|E|F|G|K,
    /* q */ A|B|C|F|G|G2,           /* r */ E|G,                    /* s */ D|G2|N,
    /* t */ D|E|F|G,                /* u */ C|D|E,                  /* v */ E|L,
    /* w */ C|E|L|N,                /* x */ H|K|L|N,                /* y */ B|C|D|G2|J,
    /* z */ D|G|L,                  /* { */ G|K|N,                  /* | */ J|M,
    /* } */ G2|H|L,                 /* ~ */ A,                      /* stand-in */ A|D|G|G2,
    /* degree */ A|B|F|G|G2,
};
/* clang-format on */
