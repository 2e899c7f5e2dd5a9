/* One of each AVRxt instruction, under a label, for xt_cycles_test.c to step over. */
#define AT(label, instructions) ".global at_" #label "\nat_" #label ":\n" instructions "\n"

/* The test sets r16 to 1, r17 to 0, GPIOR1 (0x1D) to 1 and the Z flag, and points X, Y and Z. */
/* clang-format off */
__asm__(".text\n"
    AT(add, "add r16, r17")         AT(ldi, "ldi r16, 5")           AT(movw, "movw r2, r16")
    AT(nop, "nop")                  AT(adiw, "adiw r24, 14")        AT(sbiw, "sbiw r24, 1")
    AT(mul, "mul r16, r17")         AT(fmuls, "fmuls r16, r17")     AT(swap, "swap r16")
    AT(sei, "sei")                  AT(cli, "cli")                  AT(wdr, "wdr")
    AT(sleep, "sleep")              AT(bst, "bst r16, 0")

    AT(rjmp, "rjmp .+2")            AT(ijmp, "ijmp")                AT(jmp, "jmp at_nop")
    AT(rcall, "rcall .+2")          AT(icall, "icall")              AT(call, "call at_nop")
    AT(ret, "ret")                  AT(reti, "reti")
    AT(branch_taken, "breq .+2")    AT(branch_not_taken, "brne .+2")

    AT(cpse_0, "cpse r16, r17")     AT(cpse_1, "cpse r16, r16\nnop")
    AT(cpse_2, "cpse r16, r16\nlds r0, 0")
    AT(sbrc_0, "sbrc r16, 0")       AT(sbrc_1, "sbrc r16, 1\nadiw r24, 14")
    AT(sbrs_0, "sbrs r16, 1")       AT(sbrs_2, "sbrs r16, 0\ncall at_nop")
    AT(sbic_0, "sbic 0x1D, 0")      AT(sbic_1, "sbic 0x1D, 1\nnop")
    AT(sbis_0, "sbis 0x1D, 1")      AT(sbis_2, "sbis 0x1D, 0\nsts 0x1D, r0")

    AT(in, "in r0, 0x1D")           AT(out, "out 0x1D, r16")
    AT(sbi, "sbi 0x1D, 3")          AT(cbi, "cbi 0x1D, 0")
    AT(lds, "lds r0, 0x1D")         AT(sts, "sts 0x1D, r16")
    AT(ld_x, "ld r0, X")            AT(ld_x_up, "ld r0, X+")        AT(ld_x_down, "ld r0, -X")
    AT(ld_y, "ld r0, Y")            AT(ld_y_up, "ld r0, Y+")        AT(ld_y_down, "ld r0, -Y")
    AT(ld_z, "ld r0, Z")            AT(ld_z_up, "ld r0, Z+")        AT(ld_z_down, "ld r0, -Z")
    AT(ldd_y, "ldd r0, Y+63")       AT(ldd_z, "ldd r0, Z+42")
    AT(st_x, "st X, r16")           AT(st_x_up, "st X+, r16")       AT(st_x_down, "st -X, r16")
    AT(st_y, "st Y, r16")           AT(st_y_up, "st Y+, r16")       AT(st_y_down, "st -Y, r16")
    AT(st_z, "st Z, r16")           AT(st_z_up, "st Z+, r16")       AT(st_z_down, "st -Z, r16")
    AT(std_y, "std Y+63, r16")      AT(std_z, "std Z+42, r16")
    AT(lpm, "lpm")                  AT(lpm_z_up, "lpm r0, Z+")
    AT(push, "push r16")            AT(pop, "pop r0")
#ifdef __AVR_HAVE_ELPM__
    AT(elpm, "elpm r0, Z+")
#endif

    AT(two_stores, "st X, r16\nst Y, r16\nnop")
    AT(store_then_out, "st X, r16\nout 0x1D, r17\nnop")
    AT(stores_apart, "st X, r16\nnop\nst Y, r17")
    AT(wait, "sei\nnop\nnop\nnop")
    AT(doze, "sei\nsleep\nnop")
    AT(move_stack, "out 0x3D, r28\nout 0x3E, r29\nnop"));
/* clang-format on */

int main(void) {
    for (;;) {
    }
}
