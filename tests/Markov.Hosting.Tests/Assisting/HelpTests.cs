using Markov.Exercises;

namespace Markov.Hosting.Tests;

public class HelpTests
{
    private const string Arrow = "// → ";
    private const string Oz = "var oz = Chain.Discrete(\"[1/2 1/2; 1 0]\");\n";

    public static TheoryData<string> Topics => [.. HelpTopic.All.Select(topic => topic.Name)];

    [Theory]
    [InlineData("Stationary", "chain.Stationary() → StationaryDistribution<T>")]
    [InlineData("Stationary", "Chapter 3 teaches this.")]
    [InlineData("oz.Stationary()", "Help: Stationary\n")]
    [InlineData("oz.Power(Math.Max(1, 2))[\"a.b\", 0];", "chain.Power(int steps) → StateMatrix<T>")]
    [InlineData("oz.Power(", "Help: Power\n")]
    [InlineData("Chain.Continuous", "params IEnumerable<(TState From, TState To, T Rate)> arrows")]
    [InlineData("Chain", "`Chain.FromCounts(counts)`")]
    [InlineData("Check", "Check(string id, ITuple answer) → Verdict")]
    [InlineData("Simulate", "`Help(\"Fleet.Simulate\")`")]
    [InlineData("Fleet.Simulate", "Help: Simulate\nfleet.Simulate(double until")]
    [InlineData("holdingtime", "Help: HoldingTime\n")]
    [InlineData("path probability", "Help: paths\n")]
    [InlineData("Stationary Distribution", "Help: stationary distribution\n")]
    [InlineData("How do I find the steady-state?", "Help: stationary distribution\n")]
    [InlineData("absorbing", "Chapter 6 teaches this.")]
    [InlineData("fraction", "Frac(1, 3)")]
    [InlineData("^", "Math.Pow")]
    [InlineData("expected number of steps to reach a state", "Help: first passage\n")]
    [InlineData("loops", "foreach")]
    [InlineData("what does => mean", "Help: lambdas\n")]
    [InlineData("&&", "Help: conditions\n")]
    [InlineData("Console.WriteLine", "Help: text\n")]
    [InlineData("how do I submit my homework", "Help: homework\n")]
    [InlineData("my loop never stops", "Help: stop\n")]
    [InlineData("pi", "Help: stationary distribution\n")]
    [InlineData("Math.PI", "Help: PI\n")]
    [InlineData("round", "Help: Round\nMath.Round(double ")]
    [InlineData("stop", "Your variables are kept.")]
    [InlineData("answers", "`Hint(id)`")]
    [InlineData("Statoinary", "Did you mean \"Stationary\"?")]
    [InlineData("oz.Absorbtion()", "Did you mean \"Absorption\"?")]
    [InlineData("fractoins", "Did you mean \"fractions\"?")]
    [InlineData("zzzz", "No call or topic has that name.\n")]
    [InlineData(" ", "Chapter 6: absorbing chains")]
    public void Help_AText_AnswersWhatWasMeant(string text, string expected) =>
        Assert.Contains(expected, Course.Help(text).ToString().ReplaceLineEndings("\n"), StringComparison.Ordinal);

    [Theory]
    [InlineData("Help()", "These are the topics")]
    [InlineData("Help(null)", "These are the topics")]
    [InlineData("Help(oz)", "`Power(steps)`")]
    [InlineData("Help(oz)", "`[from, to]`")]
    [InlineData("Help(oz.Stationary())", "`Explain()`")]
    [InlineData("Help(oz.Stationary)", "Help: Stationary")]
    [InlineData("Help(ToDo)", "Help: ToDo")]
    [InlineData("Help(new Dictionary<int, int>())", "under each key")]
    [InlineData("Help(Hint)", "One more hint")]
    [InlineData("Help(typeof(Queues))", "`Queues.MM1(")]
    [InlineData("Help(new[] { 0.5 })", "Help: double[]")]
    [InlineData("int Boom() => throw new Exception();\nHelp(Boom)", "() → int")]
    [InlineData("var Help = 3; Help + 1", "4")]
    [InlineData("string Help(string text) => text + \"!\"; Help(\"mine\")", "mine!")]
    public void Help_InACell_ExplainsItsArgument(string code, string expected) =>
        Assert.Contains(expected, new TypingNotebook(Oz + code).Value.ToString(), StringComparison.Ordinal);

    [Fact]
    public void Help_AValue_ListsWhatCompletionOffersOfTheCourse()
    {
        var notebook = TypingNotebook.Shared;
        foreach (var name in new[] { "oz", "printer", "pi", "P", "days", "arrival", "λ" })
        {
            var listed = CallCatalog
                .OnValuesOf(notebook.Variable(name).GetType())
                .Select(member => member.Name)
                .ToHashSet();
            listed.Remove("Item");
            Assert.NotEmpty(listed);
            Assert.Subset(notebook.Labels($"{name}.‸").ToHashSet(), listed);
        }
    }

    [Fact]
    public void Help_MarkupInTheQuestion_StaysText()
    {
        var html = Display.Renderer.Html(Course.Help("<img src=x> `zz`"));
        Assert.Contains("&lt;img src=x&gt; `zz`", html, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Topics))]
    public void Topic_Always_HasAnExampleThatGivesWhatItSays(string name)
    {
        var topic = HelpTopic.Called(name);
        var value = new TypingNotebook(topic.Example).Value;
        Assert.NotNull(value);
        if (topic.Example.Split(Arrow) is [_, var expected])
        {
            Assert.Equal(expected, FormattableString.Invariant($"{value}"));
        }

        Assert.Contains(topic.Text, Course.Help(name).ToString(), StringComparison.Ordinal);
        Assert.Single(Directory.GetFiles(Repository.PathTo("notebooks"), $"{topic.Chapter:00}-*.ipynb"));
    }

    [Fact]
    public void Topics_Always_ShareNoName() =>
        Assert.All(HelpTopic.All, topic => Assert.All(topic.Names, name => Assert.Same(topic, HelpTopic.Called(name))));

    [Fact]
    public void EveryPublicTypeAndMember_Always_HasASummary()
    {
        var kits = CallCatalog.Members.Concat(CallCatalog.Types).Where(member => member.Module != typeof(Math).Module);
        var bare = kits.Where(member => DocIds.CommentOf(member).Summary.Length == 0);
        Assert.Equal("", string.Join('\n', bare.Select(member => $"{member.DeclaringType}: {member}")));
    }
}
