/* The bit-banged chessboard, drawn over and over with no pause. */
#define FOREVER
#include "../../testbenches/firmware/nju6679_bitbang.c"
