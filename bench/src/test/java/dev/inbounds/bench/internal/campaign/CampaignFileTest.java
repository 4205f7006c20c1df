package dev.inbounds.bench.internal.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.problems.Catalogue;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignFileTest {
    private static final String STUDY = """
            problems = ["hs35", "mine.toml"]
            solvers = ["zoutendijk"]
            budgets = [1e3, 2_000]
            seeds = 3
            [variants.bold]
            solver = "zoutendijk"
            a = 0.5
            """;

    @TempDir
    Path temp;

    private Campaign read(byte[] text) throws IOException {
        Files.writeString(temp.resolve("mine.toml"), """
                [variables]
                x = { lower = 0, upper = 1 }
                [objective]
                sense = "minimize"
                mean = "x"
                noise = "gaussian"
                sd = 1
                """);
        CampaignFile file = CampaignFile.read(Files.write(temp.resolve("study.toml"), text));
        assertThat(file.timeout()).isPositive();
        return file.campaign();
    }

    @Test
    void aVariantRunsWithItsSettingsUnderItsName() throws IOException {
        Campaign campaign = read(STUDY.getBytes(StandardCharsets.UTF_8));

        assertThat(campaign.size()).isEqualTo(2 * 2 * 2 * 3);
        assertThat(IntStream.range(0, campaign.size()))
                .allSatisfy(n ->
                        assertThat(campaign.numberOf(campaign.run(n).key())).isEqualTo(n));
        RunSpec bold = campaign.run(6);
        assertThat(bold.key().solver()).isEqualTo("bold");
        Optimizer.Builder direct =
                Optimizer.withBudget(1000).solver("zoutendijk").seed(bold.streamSeed());
        var problem = campaign.problemOf(6).problem();
        double[] x = bold.optimizer().solve(problem).x();
        assertThat(x).isNotEqualTo(direct.solve(problem).x());
        assertThat(x).isEqualTo(direct.set("a", 0.5).solve(problem).x());
    }

    @Test
    void aFileFromAWordProcessorMeansTheSame() throws IOException {
        String typed = STUDY.replace("\"hs35\"", "“hs35”").replace("0.5", ".5").replace("\n", "\r\n");
        assertThat(read(typed.getBytes(StandardCharsets.UTF_16)).settings())
                .isEqualTo(read(STUDY.getBytes(StandardCharsets.UTF_8)).settings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            seeds = 3  | seedz = 3        | 4 | Did you mean
            seeds = 3  | seeds = 0        | 4 | 1 or more
            seeds = 3  | timeout = -1     | 4 | positive
            1e3        | 10.000           | 3 | whole number
            1e3        | 2000             | 3 | twice
            hs35       | hs355            | 1 | hs35
            a = 0.5    | alfa = 0.5       | 5 | no setting 'alfa'
            a = 0.5    | a = -1           | 5 | positive
            .bold      | .default         | 5 | taken
            .bold      | .a-0.5           | 5 | quotation marks
            """)
    void aFaultIsNamedWithItsLine(String good, String bad, int line, String cause) {
        assertThatThrownBy(() -> read(STUDY.replace(good, bad).getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("study.toml, line " + line, cause);
    }

    @Test
    void thePresetsCoverTheBackendsAndTheCatalogue() {
        assertThat(CampaignFile.preset("quick").backends()).contains("builtin", "commons-math", "ojalgo");
        assertThat(CampaignFile.preset("quick").solvers()).contains(Variant.of("default"), Variant.of("zoutendijk"));
        assertThat(CampaignFile.preset("full").problems())
                .hasSameSizeAs(Catalogue.load().names());
    }
}
