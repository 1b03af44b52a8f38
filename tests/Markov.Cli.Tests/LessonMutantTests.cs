using Markov.Hosting;

namespace Markov.Cli.Tests;

[Slow]
public class LessonMutantTests
{
    [Fact]
    public async Task Prove_OfATaskWithWeakInputs_WarnsAndPasses()
    {
        const string Weak = """
            double penalty = 3;
            Lesson("weak", AskFunction("gap", "Gap", (double a, double b) => 3 * Math.Abs(a - b), () => [(3, 1), (8, 5)])
                .Code("double Gap(double a, double b) => penalty * Math.Abs(a - b);"));
            """;
        await TestHome.KernelAsync();
        using var scratch = new Scratch();
        var markov = new MarkovCommand(scratch) { Folders = TestHome.Folders };
        var path = scratch.PathTo((await markov.ExpectAsync(0, "new", "weak.ipynb")).Output.Trim());
        File.AppendAllText(scratch.PathTo("weak.questions.csx"), Weak);
        var lesson = NotebookFile.Read(path);
        var asking = Dib.Parse("#!csharp\ndouble Gap(double a, double b) => throw ToDo;\nCheck(\"gap\", Gap)");
        NotebookFile.Write(path, lesson with { Cells = [.. lesson.Cells, .. asking.Cells] });

        var proof = await markov.ExpectAsync(0, "run", "--prove", path);

        Assert.Matches(@"""weak/share"": (\d+) mutants of its solution, \1 killed\.", proof.Errors);
        Assert.Matches(
            @"Warning: ""gap"" still passes with `Math.Abs\(a - b\)` changed to `a - b` .* That fails with a = ",
            proof.Errors
        );
    }
}
