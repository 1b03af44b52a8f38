using Markov.Checks;
using Markov.Exercises;
using Markov.Hosting;
using static Markov.Checks.Author;

namespace Markov.Classroom.Tests;

/// <summary>The proof by mutants finds weak inputs, and survives whatever a mutant does.</summary>
[Slow]
public class MutantTests(Lab lab)
{
    private const string Steps = "power-iteration/function";
    private const string Change = "Math.Max(change, Math.Abs(next[j] - x[j]))";

    [Theory]
    [InlineData("Math.Abs(next[j] - x[j])", Outcome.Right)]
    [InlineData("Math.Max(change, x[j] - next[j])", Outcome.Right)]
    [InlineData("Math.Max(change, next[j] - x[j])", Outcome.Wrong)]
    public void StepsNeeded_WithoutMaxOrAbs_FailsThoughFourInputsMayNotShowIt(string slip, Outcome onFourInputs)
    {
        var task = Mutating.Find(Steps);
        var function = Mutating.Compile(task.SolutionCode.Replace(Change, slip, StringComparison.Ordinal));

        Assert.Equal(onFourInputs, Judge(FirstFourOf(task), function).Outcome);
        Assert.Equal(Outcome.Wrong, Judge(task, function).Outcome);
    }

    [Fact]
    public void StepsNeeded_ThatGivesUpEarly_Fails()
    {
        var task = Mutating.Find(Steps);
        var capped = task.SolutionCode.Replace(
            "<= tolerance",
            "<= tolerance || steps == 300",
            StringComparison.Ordinal
        );

        Assert.NotEqual(Outcome.Right, Judge(task, Mutating.Compile(capped)).Outcome);
    }

    [Fact]
    public void Survivors_OfTheFirstFourInputs_IncludeTheDroppedMaxAndTheSwappedIndices()
    {
        var survivors = Mutating.Try(FirstFourOf(Mutating.Find(Steps))).ChangesThat(MutantFate.Survived).ToArray();

        Assert.Contains(survivors, Begins($"`{Change}` changed to `Math.Abs(next[j] - x[j])`"));
        Assert.Contains(survivors, Begins("`p[i][j]` changed to `p[j][i]`"));
    }

    [Fact]
    public void Warning_NamesTheChangeAndAnInputThatCatchesIt()
    {
        var task = AskFunction("t", "T", (int n) => Math.Abs(n), () => [2, 3])
            .GeneratedInputs(draw => draw.Size(-1, 3), count: 1)
            .Code("int Size(int n) => Math.Abs(n);");

        Assert.Equal(
            "Warning: \"t\" still passes with `Math.Abs(n)` changed to `n` in `int Size(int n) => Math.Abs(n);`. "
                + "That fails with n = -1. Add that input, or raise the count of GeneratedInputs.",
            Mutating.Try(task).Remarks().Last()
        );
    }

    [Theory]
    [InlineData("int Sum(int n) => n == 0 ? 0 : n + Sum(n - 1);")]
    [InlineData("int Sum(int n) { var s = 0; do { s += n; n--; } while (n > 0); return s; }")]
    [InlineData("int Sum(int n) { var s = 0; again: s += n--; if (n > 0) goto again; return s; }")]
    [InlineData("int Sum(int n) { Func<int, int> f = null; f = k => k == 0 ? 0 : k + f(k - 1); return f(n); }")]
    [InlineData("static int Up(int k) => k < 1 ? 0 : k + Up(k - 1);\npublic static int Sum(int n) => Up(n);")]
    [InlineData("IEnumerable<int> To(int n) { while (n > 0) yield return n--; }\nint Sum(int n) => To(n).Sum();")]
    [InlineData(
        "var known = new Dictionary<int, int>();\n"
            + "int Sum(int n) => n == 0 ? 0 : known.TryGetValue(n, out var s) ? s : known[n] = n + Sum(n - 1);"
    )]
    public void Mutants_ThatNeverEnd_AreKilledByTheirSteps(string code)
    {
        var task = Mutating.Try(AskFunction("t", "T", (int n) => n * (n + 1) / 2, () => [0, 1, 2, 7]).Code(code));

        Assert.InRange(task.Count(MutantFate.Killed), 5, 100);
        Assert.Equal(task.Changes.Count, task.Count(MutantFate.Killed) + task.Count(MutantFate.Equivalent));
    }

    [Fact]
    public void Solution_ThatFailsItsOwnCheck_IsNotTakenForStrong() =>
        Assert.Contains(
            "was not tried with mutants",
            Mutating
                .Try(AskFunction("t", "T", (int n) => n, () => [1]).Code("int F(int n) => n + 1;"))
                .Remarks()
                .Single(),
            StringComparison.Ordinal
        );

    [Fact]
    public void Solution_ThatCallsAClassOfTheNotebook_IsLeftAlone() =>
        Assert.Null(
            SolutionCode.Lift(["class A { public static int F(int n) => n; }"], ["int G(int n) => A.F(n);"], "G")
        );

    [Fact]
    public async Task Assign_OfAMasterWithWeakInputs_WarnsAndWritesTheHandout()
    {
        var folder = lab.Folder();
        var path = Path.Combine(folder, "weak.ipynb");
        var shipped = NotebookFile.Read(Repository.PathTo("notebooks", "homework", "hw1-steps.ipynb"));
        var opening = shipped.Cells.TakeWhile(cell => !Syntax.Heading().IsMatch(cell.Source));
        var question = Dib.Parse(
            """
            #!markdown
            ### Distance [distance, 1 point]
            #!csharp
            var scale = Numbers("scale").Between(2, 9);
            double Scaled(double x) => scale * x;
            #!csharp
            Func<double, double, double> distance = (a, b) =>
            {
                // BEGIN SOLUTION
                return Scaled(Math.Abs(a - b));
                // END SOLUTION
            };
            // BEGIN HIDDEN
            Marking("distance").Inputs((3.0, 1.0), (8.0, 5.0));
            // END HIDDEN
            Answer("distance", distance)
            """
        );
        NotebookFile.Write(path, shipped with { Cells = [.. opening, .. question.Cells] });

        var run = await Lab.MarkovAsync(0, "assign", path, "--out", Path.Combine(folder, "out"), "--variants", "2");

        Assert.Matches(
            @"Warning: ""distance"" still passes with `Math.Abs\(a - b\)` changed to `a - b` .* That fails with a = ",
            run.Errors
        );
        Assert.Single(Directory.GetFiles(Path.Combine(folder, "out")));
    }

    private static Predicate<string> Begins(string start) => text => text.StartsWith(start, StringComparison.Ordinal);

    private static Judgement Judge(Question task, Delegate function) =>
        task.Key.Judge(task.Take(function, Timeout.InfiniteTimeSpan));

    private static Question FirstFourOf(Question task) =>
        new Question(task.Id, task.Title, task.Answer)
            .With(new() { Inputs = () => task.Options.Inputs().Take(4) })
            .Code(task.SolutionCode);
}
