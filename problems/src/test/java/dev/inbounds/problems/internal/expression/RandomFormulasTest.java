package dev.inbounds.problems.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.problems.Points;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Random trees of every operator and function, printed with no needless bracket, against the same trees in Java. */
class RandomFormulasTest {
    private enum Binding {
        SUM,
        PRODUCT,
        SIGN,
        POWER,
        ATOM
    }

    private record Tree(String text, Binding binding, ToDoubleFunction<double[]> value) {
        String bindingAtLeast(Binding least) {
            return binding.compareTo(least) < 0 ? "(" + text + ")" : text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private record Shape(String form, Binding binding, Binding left, Binding right, DoubleBinaryOperator value) {
        Tree of(Tree a, Tree b) {
            return new Tree(
                    form.replace("A", a.bindingAtLeast(left)).replace("B", b.bindingAtLeast(right)),
                    binding,
                    x -> value.applyAsDouble(a.value.applyAsDouble(x), b.value.applyAsDouble(x)));
        }
    }

    /** Each keeps its argument inside its domain, and its value modest. */
    private static final List<Shape> SHAPES = List.of(
            new Shape("A + B", Binding.SUM, Binding.SUM, Binding.PRODUCT, (a, b) -> a + b),
            new Shape("A - B", Binding.SUM, Binding.SUM, Binding.PRODUCT, (a, b) -> a - b),
            new Shape("A*B", Binding.PRODUCT, Binding.PRODUCT, Binding.SIGN, (a, b) -> a * b),
            new Shape("A/cosh(B)", Binding.PRODUCT, Binding.PRODUCT, Binding.SUM, (a, b) -> a / Math.cosh(b)),
            new Shape("-A", Binding.SIGN, Binding.POWER, Binding.SUM, (a, b) -> -a),
            new Shape("A**2", Binding.POWER, Binding.ATOM, Binding.SUM, (a, b) -> a * a),
            new Shape(
                    "sigmoid(A)^cos(B)^2",
                    Binding.POWER,
                    Binding.SUM,
                    Binding.SUM,
                    (a, b) -> Math.pow(1 / (1 + Math.exp(-a)), Math.pow(Math.cos(b), 2))),
            call("exp(sin(A))", (a, b) -> Math.exp(Math.sin(a))),
            call("log(cosh(A))", (a, b) -> Math.log(Math.cosh(a))),
            call("sqrt(2 + cos(A))", (a, b) -> Math.sqrt(2 + Math.cos(a))),
            call("tan(tanh(A))", (a, b) -> Math.tan(Math.tanh(a))),
            call("abs(A)", (a, b) -> Math.abs(a)),
            call("min(A, B)", Math::min),
            call("max(A, 0.1, B)", (a, b) -> Math.max(Math.max(a, 0.1), b)));

    private static Shape call(String form, DoubleBinaryOperator value) {
        return new Shape(form, Binding.ATOM, Binding.SUM, Binding.SUM, value);
    }

    @Property(seed = "1", tries = 500, edgeCases = EdgeCasesMode.NONE)
    void theValueIsTheTreesAndTheGradientIsItsSlope(@ForAll("trees") Tree tree) {
        Formula formula = new Formulas(List.of("x", "y")).compile(tree.text);
        // No short formula has a kink here, unless its two sides are the same function.
        double[] x = {0.3137, -0.7411};
        double expected = tree.value.applyAsDouble(x);
        double scale = 1 + Math.abs(expected);
        assertThat(formula.value(x)).isCloseTo(expected, within(1e-12 * scale));
        double[] gradient = new double[2];
        formula.gradient(x, gradient);
        assertThat(gradient).containsExactly(Points.slopes(tree.value, x), within(1e-5 * scale));
    }

    @Provide
    Arbitrary<Tree> trees() {
        return Arbitraries.recursive(
                () -> Arbitraries.of(
                        new Tree("x", Binding.ATOM, x -> x[0]),
                        new Tree("y", Binding.ATOM, x -> x[1]),
                        new Tree("15e-1", Binding.ATOM, x -> 1.5)),
                inner -> Combinators.combine(Arbitraries.of(SHAPES), inner, inner)
                        .as(Shape::of),
                1,
                3);
    }
}
