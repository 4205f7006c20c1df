package dev.inbounds.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole numbers, steps, lists, labels and scales in problem files. */
class MixedFilesTest {
    /** The entry of v is on line 5, and the constraint on line 9. */
    private static NamedProblem parse(String entry, String constraint, String more) {
        return ProblemFiles.parse("""
                [variables]
                x = { lower = 0, upper = 4 }
                n = { type = "integer", lower = 1, upper = 9 }
                solvent = { values = ["water", "or", "1,4-dioxane", "it's", "a–b"], start = "or" }
                v = { %s }
                [objective]
                sense = "minimize"
                [constraints]
                c = '''%s '''
                %s
                """.formatted(entry, constraint, more), "p.toml");
    }

    private static NamedProblem withVariable(String entry) {
        return parse(entry, "x <= 3", "");
    }

    private static NamedProblem withConstraint(String constraint) {
        return parse("values = [1, 2]", constraint, "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type = 'integer', lower = 1, upper = 30           | 30 | 1 to 30 in steps of 1
            type = 'Integer', lower = 2, upper = 9, step = 2  | 4  | 2 to 8 in steps of 2
            lower = 0, upper = 1, step = 0.1, start = 0.3     | 11 | 0 to 1 in steps of 0.1
            values = [32, 15, 20.5], scale = 'log'            | 3  | 15, 20.5, 32
            values = [.5, -.25,.75, 1]                        | 4  | -0.25, 0.5, 0.75, 1
            values = [1,5,2]                                  | 3  | 1, 2, 5
            values = ['15', 'TRUE']                           | 2  | 15, TRUE
            lower = 0.001, upper = 10, scale = 'log'          | 0  | 0.001 to 10.0
            """)
    void eachKindIsRead(String entry, int count, String words) {
        Values values = withVariable(entry).problem().values().get(3);

        assertThat(values.count()).isEqualTo(count);
        assertThat(values).hasToString(words);
        assertThat(values.scale().isPresent()).isEqualTo(entry.contains("scale"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lower = 0, upper = 1, step = 0.1, start = 0.33      | start  | The nearest is 0.3
            type = 'integer', lower = 1, upper = 5, start = 7   | start  | The nearest is 5
            values = ['water', 'oil'], start = 'watre'          | start  | Did you mean 'water'?
            values = ['water', 'oil'], start = 1                | start  | text in quotation marks
            lower = 0, upper = 1, scale = 'log'                 | scale  | A log scale cannot reach 0
            lower = 1, upper = 2, scale = 'lgo'                 | scale  | Did you mean 'log'?
            values = ['a', 'b'], scale = 'log'                  | scale  | Labels have no order
            lower = 0, upper = 1, step = 2                      | step   | wider than the range
            lower = 0, upper = 1, step = 0                      | step   | positive
            lower = 0, upper = 1, step = 1e-12                  | step   | too many steps
            values = [1, 'two']                                 | values | mixes numbers and labels
            values = [true, false]                              | values | neither a number nor text
            values = []                                         | values | empty
            values = [1, nan]                                   | values | finite
            values = 'water, oil'                               | values | a list of texts
            values = ['a', 'A']                                 | values | listed twice
            values = ['a', ' b']                                | values | a space at one end
            values = [1, 2], upper = 2                          | upper  | Remove upper, or the list
            type = 'integer', lower = 0, upper = 9, step = 0.5  | step   | 0.5 is not whole
            type = 'integer', lower = 0.5, upper = 9            | lower  | 0.5 is not whole
            type = 'integer', values = [1, 2.5]                 | values | 2.5 is not whole
            type = 'integer', values = ['1']                    | type   | Labels are not whole numbers
            type = 'categorical', values = ['a']                | type   | leave it out
            """)
    void aBadVariableIsRefusedAtItsKey(String entry, String key, String cause) {
        assertThatThrownBy(() -> withVariable(entry))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("p.toml, line 5, 'variables.v." + key + "'", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            solvent['water']         | 0
            solvent["water"]         | 0
            solvent[ ‘or’ ]          | 1
            solvent[“1,4-dioxane”]   | 2
            solvent["it's"]          | 3
            solvent['a–b']           | 4
            """)
    void aLabelInBracketsIsOneWhereItIsChosen(String term, int position) {
        Constraint constraint =
                withConstraint("x*" + term + " <= 0").problem().constraints().get(0);

        for (int chosen = 0; chosen < 5; chosen++) {
            double[] point = {3, 1, chosen, 1};
            double[] gradient = new double[4];
            constraint.gradient().orElseThrow().evaluate(point, gradient);
            assertThat(constraint.value(point)).isEqualTo(chosen == position ? 3 : 0);
            assertThat(gradient).containsExactly(chosen == position ? 1 : 0, 0, 0, 0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            solvent <= 1                 | Write solvent['water'], which is 1
            solvent == 'water'           | Write solvent['water'], which is 1
            solvent('water') <= 0        | Write solvent['water'], which is 1
            solvent['Water'] <= 0        | Did you mean 'water'?
            solvent['or'] + y <= 0       | 'y' is not a variable
            solvent['toluene'] <= 0      | Choose from: water, or
            solvent[water] <= 0          | a quotation mark on each side
            solvent['water] <= 0         | a quotation mark on each side
            solvent['water', 'or'] <= 0  | brackets of its own
            v['1'] <= 0                  | has no labels
            n*x^2 == 4                   | linear in the continuous variables
            n/x == 4                     | linear in the continuous variables
            """)
    void aBadFormulaIsRefusedWithTheRemedy(String constraint, String remedy) {
        assertThatThrownBy(() -> withConstraint(constraint))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("line 9", remedy);
    }

    @ParameterizedTest
    @ValueSource(strings = {"n^2*v == 18", "n*x == 7", "x/n + sqrt(v)*solvent['or'] == 2"})
    void anEqualityNeedBeLinearOnlyInTheContinuousVariables(String constraint) {
        assertThat(withConstraint(constraint).problem().constraints().get(0).isEquality())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1,5, 2,75]", "[0,5, 1, 2]", "[500, 1,250]"})
    void decimalCommasAreNotReadAsMoreValues(String list) {
        assertThatThrownBy(() -> withVariable("values = " + list))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("p.toml, line 5", "Write decimals with a point");
    }

    @Test
    void aReferencePointHoldsLabels() {
        NamedProblem named =
                parse("values = [1, 2]", "x <= 3", "[reference]\npoint = { x = 1, n = 2, solvent = \"it's\", v = 2 }");

        assertThat(named.optimalPoint().orElseThrow()).containsExactly(1, 2, 3, 2);
    }

    @Test
    void theHashCountsTheValuesButNotTheScale() {
        assertThat(Stream.of(
                                "lower = 1, upper = 5",
                                "lower = 1, upper = 5, type = 'integer'",
                                "lower = 1, upper = 5, step = 2",
                                "values = [1, 2, 5]",
                                "values = [0, 1]",
                                "values = ['0', '1']",
                                "values = ['1', '0']")
                        .map(entry -> withVariable(entry).fingerprint()))
                .doesNotHaveDuplicates();
        assertThat(withVariable("lower = 1, upper = 5, scale = 'log'").fingerprint())
                .isEqualTo(withVariable("lower = 1, upper = 5").fingerprint());
    }

    @Test
    void theHashOfAJavaProblemCountsItsValues() {
        assertThat(Stream.of(Values.between(0, 1), Values.integers(0, 1), Values.labels("a", "b"))
                        .map(values -> Problem.builder().variable("v", values).minimize((x, random) -> 0))
                        .map(problem ->
                                NamedProblem.builder("p", problem).build().fingerprint()))
                .doesNotHaveDuplicates();
    }
}
