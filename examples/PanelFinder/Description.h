// A finished survey as code to paste into a sketch.
#pragma once

#include "Board.h"
#include "Survey.h"

void printDescription(Print &out, const Survey &survey, const Board &board);
