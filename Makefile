# VK16xx. "make help" lists the targets.

BUILD := build
.DEFAULT_GOAL := help
.DELETE_ON_ERROR:
.SUFFIXES:

WARNINGS := -Wall -Wextra -Wshadow -Wundef -Wstrict-prototypes -Wmissing-prototypes -Werror
HOST_CFLAGS := -std=gnu11 -O2 -g $(WARNINGS)
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all

# The included files add to these. A suite is a program or script that ends on "N passed, N failed".
SUITES :=
TEST_NEEDS :=

-include extras/sim/sim.mk
