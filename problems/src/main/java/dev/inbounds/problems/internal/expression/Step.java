package dev.inbounds.problems.internal.expression;

/** One instruction: which slots it reads and which it writes. An unused operand is a slot that holds zero. */
record Step(Op op, int a, int b, int c, int result) {}
