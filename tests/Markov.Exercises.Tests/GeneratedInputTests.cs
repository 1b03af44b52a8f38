namespace Markov.Exercises.Tests;

public class GeneratedInputTests
{
    private static readonly Question[] Tasks =
    [
        .. QuestionSet.All.SelectMany(set => set.Questions).Where(question => question.Options.Inputs is not null),
    ];

    public static TheoryData<string> Ids => [.. Tasks.Select(task => task.Id)];

    public static TheoryData<object, string> Literals =>
        new()
        {
            { 1e-6, "1e-6" },
            { 1.0 / 3, "0.3333333333333333" },
            { "a \"b\" `\n", "\"a \\\"b\\\" \\u0060\\u000a\"" },
            { Frac(-1, 3), "Frac(-1, 3)" },
            { new[] { [1, 2], Array.Empty<int>() }, "[[1, 2], []]" },
            { new double[1, 2], "new double[,] { { 0, 0 } }" },
            { Chain.Discrete("[0 1; .5 .5]"), "Chain.Discrete(\"[0 1; 1/2 1/2]\", [0, 1])" },
            {
                Chain.Continuous("[-2 2; 0 0]", ["up", "down"]),
                "Chain.Continuous(\"[-2 2; 0 0]\", [\"up\", \"down\"])"
            },
        };

    // Also on inputs that the check does not use, so that it is the recipe that is sound, and not the seeds.
    [Theory]
    [MemberData(nameof(Ids))]
    public void Task_AcceptsOtherRightMethods(string id)
    {
        var task = Tasks.Single(question => question.Id == id);
        object[][] spare = [.. task.Options.Generators.SelectMany(source => source.Spare(Sweep.Size(40, full: 2000)))];
        var longer = new Question(id, "", task.Answer).With(
            new() { Inputs = () => [.. task.Options.AllInputs(), .. spare] }
        );

        Assert.InRange(task.Options.Generators.Sum(source => source.Inputs.Count), 15, 60);
        Assert.All(OtherMethods.ByTask[id], method =>
        {
            var judgement = Audit.Judge(longer, method);
            Assert.True(judgement.Outcome == Outcome.Right, judgement.Message.ToString());
        });
    }

    [Fact]
    public void Draws_KeepTheirPromisesExactly_AndReachTheEdges()
    {
        var inputs = InputGenerator.Of(draw => Sample(draw, draw.Size(1, 12)), where: null, count: 200).Inputs;
        foreach (var input in inputs)
        {
            var (start, p, q, path) = ((double[])input[0], (double[][])input[1], (double[][])input[2], (int[])input[3]);
            Assert.All(p.Append(start), row => Assert.Equal((1m, true), (Total(row), row.Min() >= 0)));
            Assert.All(q, (row, i) =>
                Assert.Equal((0m, true), (Total(row), row.Where((_, j) => j != i).All(rate => rate >= 0)))
            );
            Assert.All(path.Zip(path.Skip(1)), step => Assert.True(p[step.First][step.Second] > 0));
        }

        var matrices = inputs.Select(input => (double[][])input[1]).ToArray();
        Assert.Equal(Enumerable.Range(1, 12), matrices.Select(p => p.Length).Distinct().Order());
        Assert.Superset(
            new HashSet<double> { 0, 1e-6, 1 },
            matrices.SelectMany(p => p).SelectMany(row => row).ToHashSet()
        );
    }

    [Fact]
    public void LessonAndRubric_DrawTheSameInputs()
    {
        var lesson = Doubling(5).GeneratedInputs(draw => draw.Size(0, 99), where: n => n % 2 == 1, count: 10);
        var rubric = new Rubric()
            .GeneratedInputs(draw => draw.Size(0, 99), where: n => n % 2 == 1, count: 10)
            .Inputs(5);

        Assert.Equal(lesson.Options.AllInputs(), rubric.Trials);
        Assert.Equal(rubric.Trials, rubric.ApplyTo(new()).AllInputs());
        Assert.All(rubric.Trials, input => Assert.Equal(1, (int)input[0] % 2));
        Assert.Equal(99, rubric.Trials[^1][0]);
    }

    [Fact]
    public void Lesson_WhoseModelReadsAVariable_TakesGeneratedInputs()
    {
        var (factor, shelf) = (3, new LessonShelf());
        shelf.Add(
            "my",
            [AskFunction("my/q", "Q", (int n) => factor * n, () => [1]).GeneratedInputs(draw => draw.Size(2, 9))]
        );

        Assert.Equal(Outcome.Wrong, Audit.Judge(shelf.Questions.Single(), (int n) => 3).Outcome);
    }

    [Fact]
    public void WrongResult_IsShownOnTheSmallestInput() =>
        Assert.StartsWith(
            "Your function is right for 1 of the 4 inputs tried. With n = 4 it returned 0.",
            Audit.Judge(Doubling(30, 4, 9, 2), (int n) => n > 2 ? 0 : 2 * n).Message.ToString(),
            StringComparison.Ordinal
        );

    [Fact]
    public void Exception_IsShownOnTheSmallestInput_AndEndsTheTrial()
    {
        var (task, calls) = (Doubling(30, 4, 9, 2), new List<(int Input, Thread Thread)>());
        int Failing(int n)
        {
            calls.Add((n, Thread.CurrentThread));
            return n > 2 ? throw new InvalidOperationException("No.") : 2 * n;
        }

        var message = Audit.Judge(task, (Delegate)Failing).Message.ToString();

        Assert.StartsWith(
            "The check called your function with n = 4. Your code stopped",
            message,
            StringComparison.Ordinal
        );
        Assert.Equal([2, 4], calls.Select(call => call.Input));
        Assert.Same(calls[0].Thread, calls[1].Thread);
    }

    [Fact]
    public void SeveralArguments_AreGivenAsACall() =>
        Assert.EndsWith(
            "put `([0.25, 1e-6], 3)` after your function's name.",
            Audit
                .Judge(
                    AskFunction("q", "Q", (double[] x, int n) => n, () => [([0.25, 1e-6], 3)]),
                    (double[] x, int n) => 0
                )
                .Message.ToString(),
            StringComparison.Ordinal
        );

    [Theory]
    [MemberData(nameof(Literals), DisableDiscoveryEnumeration = true)]
    public void Input_IsWrittenAsCSharp(object value, string code) => Assert.Equal(code, InputText.Of(value));

    [Theory]
    [InlineData(0, 4)]
    [InlineData(2, 3)]
    [InlineData(4, 3)]
    [InlineData(50, 3)]
    public void Share_IsByTheListedInputs_AndOneIsLostForTheGenerated(int wrongAt, int quarters)
    {
        var task = Doubling(1, 2, 3, 4).GeneratedInputs(draw => draw.Size(5, 50));
        var response = task.Take((int n) => n == wrongAt ? 0 : 2 * n, Timeout.InfiniteTimeSpan);

        Assert.Equal(quarters / 4m, ((FunctionShape)task.Key.Shape).Share(response, task.Key));
    }

    [Theory]
    [InlineData("count", "from 1 to 500 inputs")]
    [InlineData("where", "refused all")]
    [InlineData("value", "Begin a programming task with AskFunction")]
    [InlineData("tuple", "takes (int), which does not fit the input (1, 2)")]
    [InlineData("range", "no whole number from 3 to 2")]
    [InlineData("states", "from 1 to 100 states, not 0")]
    public void AuthorsSlip_IsNamed(string slip, string message)
    {
        Question Written() =>
            slip switch
            {
                "count" => Doubling(1).GeneratedInputs(_ => 1, count: 0),
                "where" => Doubling(1).GeneratedInputs(_ => 1, where: n => n > 1),
                "value" => Ask("q", "Q", () => 1).GeneratedInputs(_ => 1),
                "tuple" => Doubling(1).GeneratedInputs(_ => (1, 2)),
                "range" => Doubling(1).GeneratedInputs(draw => draw.Size(3, 2)),
                _ => Doubling(1).GeneratedInputs(draw => draw.Distribution(0).Length),
            };

        Assert.Contains(message, Assert.Throws<MarkovException>(() => Written().Key).Message, StringComparison.Ordinal);
    }

    private static Question Doubling(params int[] inputs) => AskFunction("q", "Q", (int n) => 2 * n, () => inputs);

    private static decimal Total(double[] row) => row.Sum(entry => (decimal)entry);

    private static (double[] Start, double[][] P, double[][] Q, int[] Path) Sample(InputDraw draw, int states)
    {
        var p = draw.TransitionMatrix(states);
        return (draw.Distribution(states), p, draw.Generator(states), draw.Path(p, 20));
    }
}
