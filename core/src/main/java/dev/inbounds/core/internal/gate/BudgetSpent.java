package dev.inbounds.core.internal.gate;

/** Unwinds a solver that asks for an observation past the budget. The driver catches it. */
public final class BudgetSpent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BudgetSpent() {
        super("The budget is spent.", null, false, false);
    }
}
