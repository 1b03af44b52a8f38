using System.Text.Json;
using static Markov.Exercises.Tests.ModelVerdicts;

namespace Markov.Exercises.Tests;

/// <summary>Chains as people type them, for questions that leave the states to the student.</summary>
public class TypedModelTests
{
    private const string Spells =
        "dry -> dry: 4/5; dry -> wet1: 1/5; wet1 -> dry: 2/3; wet1 -> wet2: 1/3; "
        + "wet2 -> dry: 1/7; wet2 -> wet2: 6/7";

    private static readonly Question Weather = Asking(Chain.Discrete("[2/3 1/3; 1/4 3/4]", ["sun", "rain"]))
        .AnyStates();
    private static readonly Question Wet = Asking(Spells).Observed(state => state.Name[..3], from: "dry");
    private static readonly Question WetAnywhere = Asking(Spells).Observed(state => state.Name[..3]);
    private static readonly Question Pair = Asking("2 -> 1: 2λ; 1 -> 0: λ; 1 -> 2: μ; 0 -> 1: μ")
        .AnyStates(rates: true);
    private static readonly Question Stages = Asking("a -> b: 1/3; b -> c: 2")
        .AnyStates(rates: true)
        .Observed(state => state == "c" ? "done" : "busy", from: "a");

    [Theory]
    [InlineData("[2/3 1/3; 1/4 3/4]", Right)]
    [InlineData("[3/4 1/4; 1/3 2/3]", Right)]
    [InlineData("0.75 0.25; 0.333 0.667", Right)]
    [InlineData("[[0.75, 0.25], [0.3333, 0.6667]]", Right)]
    [InlineData("[75% 25%; 33.3% 66.7%]", Right)]
    [InlineData("[0,75 0,25; 0,333 0,667]", Right)]
    [InlineData("  wet dry\nwet 3/4 1/4\ndry 1/3 2/3", Right)]
    [InlineData("  rain sun\r\nrain 3/4 1/4\r\nsun 1/3 2/3", Right)]
    [InlineData("x x 3/4\nx y 1/4\ny x 1/3\ny y 2/3", Right)]
    [InlineData("a->a 2/3, a->b 1/3, b->a 0.25, b->b 0.75", Right)]
    [InlineData("a → a: 2/3; a → b: 1/3; b → a: ¼; b → b: ¾", Right)]
    [InlineData(
        "fine day -> fine day 2/3\nfine day -> Wet day 1 - 2/3\nwet day -> fine day = 1/4\nwet day -> wet day, 3/4",
        Right
    )]
    [InlineData("a -2/3-> a; a --1/3--> b; b -0.25-> a; b -0.75-> b", Right)]
    [InlineData("a => a (2/3); a => b with probability 1/3; b => a 25%; b => b 75%", Right)]
    [InlineData(@"a \to a: \frac{2}{3}; a \to b: \frac13; b \to a: 0,25; b \to b: 0,75", Right)]
    [InlineData("(0, 1) -> (0, 1): 2/3; (0, 1) -> (1, 0): 1/3; (1, 0) -> (0, 1): 1/4; (1, 0) -> (1, 0): 3/4", Right)]
    [InlineData("0->0 2/3,0->1 1/3,1->0 .25,1->1 .75", Right)]
    [InlineData("a -> a: 2/3, b: 1/3 // from a\nb -> a: 1/4, b: 3/4", Right)]
    [InlineData("[0.67 0.33; 0.25 0.75]", Close)]
    [InlineData("  rain sun\nrain 2/3 1/3\nsun 1/4 3/4", Wrong, "not at the states that their names stand for")]
    [InlineData("  Rainy Sunny\nRainy 2/3 1/3\nSunny 1/4 3/4", Wrong, "names stand for")]
    [InlineData("  R S\nR 2/3 1/3\nS 1/4 3/4", Wrong, "names stand for")]
    [InlineData("  rain fine\nrain 2/3 1/3\nfine 1/4 3/4", Wrong, "names stand for")]
    [InlineData(
        "  a b\na 2/3 1/3\nb 1/5 4/5",
        Wrong,
        "Starting from \"b\", your chain gives the next state \"a\" probability 1/5"
    )]
    [InlineData("[2/3 1/4; 1/3 3/4]", Wrong, "columns do add up")]
    [InlineData("a -> b: 1/3; b -> a: 1/4", Wrong, "needs an arrow too")]
    [InlineData("[-1/3 1/3; 1/4 -1/4]", Wrong, "not rates")]
    [InlineData("[1]", Wrong, "too few states")]
    [InlineData("[2/3 1/3 0; 1/4 3/4 0; 0 0 1]", Wrong, "more states")]
    [InlineData("a -> b", Unread, "not an arrow with a number")]
    [InlineData("a -> b -> a: 1", Unread, "not an arrow with a number")]
    [InlineData("a -> b: 1/2; a -> b: 1/2", Unread, "two arrows")]
    [InlineData("a -> a: 1 - p; a -> b: p; b -> a: 1", Unread, "\"p\"")]
    [InlineData("a -> a: 1/0", Unread, "not a number")]
    [InlineData("[1/2 1/2; 1]", Unread)]
    [InlineData("sun", Unread, "asks for a chain")]
    [InlineData("", Unread)]
    public void Renamed_IsJudged(string typed, string verdict, string words = "") =>
        Expect(Weather, typed, verdict, words);

    [Fact]
    public void Renamed_MayBeAnyValueThatHoldsAChain()
    {
        object[] answers =
        [
            Chain.Discrete("[.75 .25; .333 .667]", ["w", "d"]),
            Chain.Discrete("[3/4 1/4; 1/3 2/3]").ToDouble(),
            Chain.Discrete("[3/4 1/4; 1/3 2/3]").Matrix,
            new[,]
            {
                { 0.75, 0.25 },
                { 1.0 / 3, 2.0 / 3 },
            },
            new[] { (0, 0, 0.75), (0, 1, 0.25), (1, 0, 0.333), (1, 1, 0.667) },
            new[] { "a -> a: 2/3", "a -> b: 1/3", "b -> a: 1/4", "b -> b: 3/4" },
            new Dictionary<(char, char), string>
            {
                [('a', 'a')] = "2/3",
                [('a', 'b')] = "1/3",
                [('b', 'a')] = "1/4",
                [('b', 'b')] = "3/4",
            },
        ];
        Assert.All(answers, answer => Expect(Weather, answer, Right));
        Expect(Weather, 0.5, Unread);
    }

    [Theory]
    [InlineData("0 -> 1: 2λ; 1 -> 2: λ; 1 -> 0: μ; 2 -> 1: μ", Right)]
    [InlineData("both -> one 2*lambda; one -> none lambda; one -> both mu; none -> one at rate mu", Right)]
    [InlineData("[-μ μ 0; λ -(λ+μ) μ; 0 2λ -2λ]", Right)]
    [InlineData("[0 μ 0; λ 0 μ; 0 2λ 0]", Right)]
    [InlineData("[-μ μ 0; λ -λ μ; 0 2λ -2λ]", Wrong, "diagonal")]
    [InlineData("a -> b: λ; b -> c: λ; b -> a: μ; c -> b: μ", Wrong, "jumps from \"a\" to \"b\" at rate λ")]
    [InlineData("a -> b: 2λ; b -> c: λ; b -> a: μ", Wrong, "never goes straight from \"c\" to \"b\"")]
    [InlineData("a -> b: 2λ; b -> c: λ; b -> a: ν; c -> b: ν", Unread, "Use λ and μ")]
    public void RenamedWithRates_IsJudged(string typed, string verdict, string words = "") =>
        Expect(Pair, typed, verdict, words);

    [Theory]
    [InlineData("[4/5 1/5 0; 2/3 0 1/3; 1/7 0 6/7]", Right)]
    [InlineData("[.857 0 .143; .333 0 .667; 0 .2 .8]", Right)]
    [InlineData("[.86 0 .14; .33 0 .67; 0 .2 .8]", Close)]
    [InlineData("  DD DW WD WW\nDD .8 .2 0 0\nDW 0 0 2/3 1/3\nWD .8 .2 0 0\nWW 0 0 1/7 6/7", Right)]
    [InlineData(
        "  dry-dry dry-wet wet-dry wet-wet\ndry-dry .8 .2 0 0\ndry-wet 0 0 .667 .333\nwet-dry .8 .2 0 0\nwet-wet 0 0 .143 .857",
        Right
    )]
    [InlineData("  wet0 wet1 wet2\nwet0 .8 .2 0\nwet1 2/3 0 1/3\nwet2 1/7 0 6/7", Right)]
    [InlineData("  a b c\na .8 .2 0\nb 2/3 0 1/3\nc 1/7 0 6/7\na shows dry; b and c show Wet\nstart: a", Right)]
    [InlineData("[.8 .2 0 0; .667 0 .167 .167; .143 0 .857 0; .143 0 .429 .429]", Right)]
    [InlineData(Spells + "; odd -> odd: 1; start: dry", Right)]
    [InlineData(Spells + "; odd -> odd: 1", Wrong, "say where the chain starts")]
    [InlineData(Spells + "; start: wet1", Wrong, "starts in \"wet1\", which shows \"wet\"")]
    [InlineData("  wet dry1 dry2\nwet .8 .2 0\ndry1 2/3 0 1/3\ndry2 1/7 0 6/7", Wrong, "history dry → ")]
    [InlineData("  a b c\na .8 .2 0\nb 2/3 0 1/3\nc 1/7 0 6/7\na shows wet", Wrong)]
    [InlineData("  dry wet\ndry 4/5 1/5\nwet 2/3 1/3", Wrong, "history dry → wet → wet → ")]
    [InlineData("[4/5 1/5; 2/3 1/3]", Wrong, "took \"row 1\" to show dry; \"row 2\" to show wet")]
    [InlineData("dry -> dry: 1", Wrong, "None of your states shows \"wet\"")]
    [InlineData(Spells + "; dry shows damp", Unread, "one of \"dry\" and \"wet\"")]
    [InlineData(Spells + "; start: dyr", Unread, "Did you mean \"dry\"")]
    public void Observed_IsJudged(string typed, string verdict, string words = "") =>
        Expect(Wet, typed, verdict, words);

    [Fact]
    public void Observed_TakesRemarksBesideAChain()
    {
        var chain = Chain.Discrete("[4/5 1/5 0; 2/3 0 1/3; 1/7 0 6/7]", ["a", "b", "c"]);
        string[] shows = ["dry", "wet", "wet"];

        Expect(Wet, (chain, "b, c show wet; start: a"), Right);
        Expect(Wet, (chain, shows, "a"), Right);
        Expect(Wet, (chain, new Dictionary<string, string> { ["a"] = "dry" }), Right);
        Expect(Wet, (chain, "b"), Wrong);
        Expect(Wet, (chain, shows.Reverse().ToArray()), Wrong);
        Expect(Wet, (chain, shows[1..]), Unread, "has 2 items");
    }

    [Theory]
    [InlineData("  DD DW WD WW\nDD .8 .2 0 0\nDW 0 0 2/3 1/3\nWD .8 .2 0 0\nWW 0 0 1/7 6/7", Right)]
    [InlineData(Spells + "; dry9 -> dry9: 1", Wrong, "Starting from \"dry9\"")]
    public void ObservedFromAnyStart_IsJudged(string typed, string verdict, string words = "") =>
        Expect(WetAnywhere, typed, verdict, words);

    // Two stages take the same time in either order, though neither chain lumps to the other.
    [Theory]
    [InlineData("x -> y: 2; y -> z: 1/3", Right)]
    [InlineData("x -> y: 2; y -> z: 0.333", Right)]
    [InlineData("x -> y: 1/6; x -> w: 1/6; y -> w: 5; y -> z: 2; w -> z: 2", Right)]
    [InlineData("busy -> done: 2/7", Wrong, "at rate 2/7")]
    [InlineData("busy0 -> busy1: 5; busy1 -> busy2: 1/3; busy2 -> done: 2", Wrong, "at time")]
    [InlineData("busy1 -> busy2: 1; busy2 -> done: 1", Wrong, "probability 0.406 to seeing")]
    public void ObservedWithRates_IsJudged(string typed, string verdict, string words = "") =>
        Expect(Stages, typed, verdict, words);

    [Fact]
    public void UnnamedStates_AreReadInTheLikeliestWay()
    {
        var twoHeads = Asking("a -> a: .5, b: .5; b -> a: .5, c: .5; c -> c: 1")
            .Observed(state => state == "c" ? "over" : "playing", "a");

        Expect(twoHeads, "[.5 .5 0 0; .5 0 .5 0; .5 0 0 .5; 0 0 0 1]", Wrong, "\"row 4\" to show over");
    }

    [Fact]
    public void ObservedWithSymbols_NamesValuesForThem()
    {
        var question = Asking("a -> b: 2λ; b -> c: λ; b -> a: μ")
            .AnyStates(rates: true)
            .Observed(state => state == "c" ? "down" : "up", "a");

        Expect(question, "both -> A: λ; both -> B: λ; A -> both: μ; B -> both: μ; A -> down: λ; B -> down: λ", Right);
        Expect(question, "up2 -> up1: λ; up1 -> up2: μ; up1 -> down: λ", Wrong, "Take λ = 2 and μ = 3.");
    }

    [Fact]
    public void Weight_MayUseTheQuestionsParametersOrAClosedForm()
    {
        Expect(Asking("[-2/3 2/3; 5 -5]").AnyStates().Parameter("λ", Frac(1, 3)), "a -> b: 2λ; b -> a: 5", Right);

        var stay = Math.Exp(-0.1);
        double[][] rows =
        [
            [stay, 1 - stay],
            [1, 0],
        ];
        Expect(Asking(rows).AnyStates(), "a -> b: 1; b -> b: e^(-0.1); b -> a: 1 - exp(-0.1)", Right);
    }

    [Fact]
    public void Mistake_IsRecognisedUnderOtherNames()
    {
        var question = Asking(Spells)
            .Observed(state => state.Name[..3], "dry")
            .Mistake(() => "dry -> dry 4/5; dry -> wet 1/5; wet -> dry 2/3; wet -> wet 1/3", "It forgets.");

        Expect(question, "[.333 .667; .2 .8]", Wrong, "It forgets.");
        Assert.Empty(QuestionAudit.Of(question, Outcome.Right).Faults);
    }

    [Fact]
    public void FormCheck_HoldsNothingOfTheAuthorsStates()
    {
        static string FormOf(Question question) =>
            JsonSerializer.Serialize(Form.Of(question.Key.Shape, revealing: false));

        var other = Asking("x -> y: 1; y -> x: 1").Observed(state => state == "x" ? "wet" : "dry", "x");
        Assert.Equal(FormOf(other), FormOf(Wet));
        Assert.Equal(FormOf(Asking("[0 1 0; 0 0 1; 1 0 0]").AnyStates()), FormOf(Weather));
    }

    [Theory]
    [InlineData("[1/2 1/3; 1 0]", "add up to 5/6")]
    [InlineData("a -> b: 2; b -> a: 3", "rates: true")]
    [InlineData("sun", "must be a chain")]
    public void Answer_ThatIsNoChain_IsReportedToItsAuthor(string answer, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<MarkovException>(() => Asking(answer).AnyStates().Key).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Size_IsLimited()
    {
        static string Ring(int size, int first = 0) =>
            string.Join("; ", Enumerable.Range(0, size).Select(i => $"s{first + i} -> s{first + ((i + 1) % size)}: 1"));
        static string Rings(params int[] sizes) => string.Join("; ", sizes.Select((size, k) => Ring(size, 10 * k)));

        Expect(Weather, Ring(31), Unread, "more than 30 states");
        Expect(Wet, Ring(13), Unread, "Begin each name");
        var triangles = Asking(Rings([.. Enumerable.Repeat(3, 10)])).AnyStates();
        Expect(triangles, Rings([.. Enumerable.Repeat(3, 8), 6]), Wrong);
    }
}
