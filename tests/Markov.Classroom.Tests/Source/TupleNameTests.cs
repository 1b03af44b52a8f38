using Markov.Problems;

namespace Markov.Classroom.Tests;

/// <summary>The names with which an answer arrives, after its way through JSON. A ¶ parts the cells.</summary>
public class TupleNameTests
{
    [Theory]
    [InlineData("Answer(\"q\", (rain: 1, sun: 3))", "(rain: 1, sun: 3)")]
    [InlineData("var v = (rain: 1, sun: 3); ¶ var w = v; ¶ Answer(\"q\", w)", "(rain: 1, sun: 3)")]
    [InlineData("int sun = 3, rain = 1; Answer(\"q\", (sun, rain))", "(sun: 3, rain: 1)")]
    [InlineData("Answer(\"q\", (1, sun: 3))", "(1, sun: 3)")]
    [InlineData("Answer(\"q\", (Item1: 1, Item2: 3))", "(1, 3)")]
    [InlineData("Answer(\"q\", (@class: 1, λ: 3))", "(class: 1, λ: 3)")]
    [InlineData("(int a, int b) v = (1, 3); Answer(\"q\", v)", "(a: 1, b: 3)")]
    [InlineData("(int a, int b)? v = (1, 3); Answer(\"q\", v)", "(a: 1, b: 3)")]
    [InlineData("var v = (a: 1, b: 3); ¶ var v = (1, 3); Answer(\"q\", v)", "(1, 3)")]
    [InlineData("Answer(\"q\", (a: (x: 1, y: 2), b: (y: 3, x: 4)))", "(a: (x: 1, y: 2), b: (y: 3, x: 4))")]
    [InlineData("Answer(\"q\", (1, 2, 3, 4, 5, 6, 7, h: 8, i: 9))", "(1, 2, 3, 4, 5, 6, 7, h: 8, i: 9)")]
    [InlineData("Answer(\"q\", [(x: 1, y: 2), (y: 3, x: 4)])", "[(x: 1, y: 2), (y: 3, x: 4)]")]
    [InlineData("var v = new[] { (x: 1, y: 2), (y: 3, x: 4) }; ¶ Answer(\"q\", v)", "[(x: 1, y: 2), (y: 3, x: 4)]")]
    [InlineData("var v = new List<(int x, int y)> { (1, 2) }; Answer(\"q\", v)", "[(x: 1, y: 2)]")]
    [InlineData("var v = new[] { (x: 1, y: 2) }; Answer(\"q\", [.. v])", "[(x: 1, y: 2)]")]
    [InlineData("Answer(\"q\", new[,] { { (x: 1, y: 2) } })", "[[(x: 1, y: 2)]]")]
    [InlineData("Answer(\"q\", new[] { 1 }.Select(n => (n, twice: 2 * n)))", "[(n: 1, twice: 2)]")]
    [InlineData("Answer(\"q\", new Dictionary<string, (int x, int y)> { [\"a\"] = (1, 2) })", "{(x: 1, y: 2)}")]
    [InlineData("(int lo, int hi) F(int n) => (n, 20); ¶ Answer(\"q\", F(1))", "(lo: 1, hi: 20)")]
    [InlineData("(int lo, int) F(int n) => (n, 0); Answer(\"q\", F)", "{(lo: 8, 0), (lo: 9, 0), (lo: 10, 0)}")]
    [InlineData("object v = (rain: 1, sun: 3); ¶ Answer(\"q\", v)", "(rain: 1, sun: 3)")]
    [InlineData("object v = (rain: 1, sun: 3); ¶ v = (3, 1); ¶ Answer(\"q\", v)", "(3, 1)")]
    [InlineData("void Hand() => Answer(\"q\", (a: 1, b: 3)); ¶ Hand();", "(a: 1, b: 3)")]
    [InlineData("Answer(\"q\", (a: await Task.Run(() => 1), b: 3))", "(a: 1, b: 3)")]
    [InlineData("var z = 0; Answer(\"q\", (a: 1 / z, b: 3)) ¶ Answer(\"q\", (1, 3))", "(1, 3)")]
    [InlineData("Answer(\"q\", (a: 1/2, b: 3))", "(a: 0, b: 3)")]
    [InlineData("Answer(\"q\", new { sun = 3, rain = 1 })", "(sun: 3, rain: 1)")]
    [InlineData("Answer(\"q\", new { sun = (x: 1, y: 2), rain = 1 })", "(sun: (x: 1, y: 2), rain: 1)")]
    [InlineData(
        "record Day(int Sun, int Rain) { public int All => 4; } ¶ Answer(\"q\", new Day(3, 1))",
        "(Sun: 3, Rain: 1)"
    )]
    [InlineData("record struct Day(int Sun, int Rain); ¶ Answer(\"q\", new Day(3, 1))", "(Sun: 3, Rain: 1)")]
    [InlineData("Answer(\"q\", new (int x, int y)[] { (1, 2) })", "[(x: 1, y: 2)]")]
    [InlineData("Answer(\"q\", (int n) => (n, m: 0))", "{(n: 8, m: 0), (n: 9, m: 0), (n: 10, m: 0)}")]
    [InlineData("object[] v = [(x: 1, y: 2), (y: 3, x: 4)]; Array.Reverse(v); Answer(\"q\", v)", "[(3, 4), (1, 2)]")]
    public void Answer_WithTuples_ArrivesWithTheirNames(string cells, string expected) =>
        Assert.Equal(expected, Written(Sent(cells).Bare));

    [Theory]
    [InlineData("(rain: 1, sun: (x: 2, 3))", "(rain: 1, sun: (x: 2, 3))")]
    [InlineData("((rain, (day.sun, Item2)))", "(rain: 1, (sun: 2, 3))")]
    [InlineData("( /* a: 0, */ F(x: 1, \"), b: \"), // c:\n @sun : G(2, 3))", "(1, sun: (2, 3))")]
    [InlineData("(wet ? a : b, (p.x, q.x))", "(1, (2, 3))")]
    [InlineData("(true, (1.0f, 2e3))", "(1, (2, 3))")]
    [InlineData("(a: F<int, int>(), b: pair)", "(1, (2, 3))")]
    [InlineData("(a: 1, b: 2).Swap(c, d)", "(1, (2, 3))")]
    [InlineData("answer", "(1, (2, 3))")]
    public void Tuple_WrittenInAProgramsCall_HasTheNamesThatItsTextShows(string source, string expected) =>
        Assert.Equal(
            expected,
            Written(AnswerSource.Annotate(new WrittenTuple(source), ResponseReader.Read((1, (2, 3)))))
        );

    [Theory]
    [InlineData("dynamic v = (rain: 1, sun: 3); ¶ Answer(\"q\", v)", true)]
    [InlineData("Answer(\"q\", (dynamic)(rain: 1, sun: 3));", true)]
    [InlineData("var ok = true; Answer(\"q\", ok ? (rain: 1, sun: 3) : null)", true)]
    [InlineData("var n = 1; Answer(\"q\", n switch { 1 => (rain: 1, sun: 3), _ => null })", true)]
    [InlineData("object v = null; ¶ v = (rain: 1, sun: 3); ¶ Answer(\"q\", v)", true)]
    [InlineData("object v = (sun: 1, rain: 3); v = (rain: 1, sun: 3); Answer(\"q\", v); v = 2;", true)]
    [InlineData("object v = (rain: 1, sun: 3); Console.Write(\"\", v); Answer(\"q\", v)", true)]
    [InlineData("object v; if (true) v = (rain: 1, sun: 3); else v = (rain: 0, sun: 4); Answer(\"q\", v)", true)]
    [InlineData("object v = (a: 1, b: 3); if (v is null) v = (b: 1, a: 3); Answer(\"q\", v)", false)]
    [InlineData("object v; void F() => v = (1, 3); v = (a: 0, b: 0); F(); Answer(\"q\", v)", false)]
    [InlineData("object v; Action f = () => v = (1, 3); v = (a: 0, b: 0); f(); Answer(\"q\", v)", false)]
    [InlineData("object v = (a: 0, b: 0); (v, _) = ((1, 3), 0); Answer(\"q\", v)", false)]
    [InlineData("object v = (a: 0, b: 0); void F(out object o) => o = (1, 3); F(out v); Answer(\"q\", v)", false)]
    [InlineData(
        "object v = (a: 0, b: 0); for (var i = 0; i < 2; i++) { if (i == 1) Answer(\"q\", v); v = (1, 3); }",
        false
    )]
    [InlineData("object v = (1, 3); v = v; Answer(\"q\", v)", false)]
    public void Answer_WhoseTypeHasNoNames_HasThoseOfEveryValueThatItMayBe(string cells, bool isNamed) =>
        Assert.Equal(isNamed ? "(rain: 1, sun: 3)" : "(1, 3)", Written(Sent(cells).Bare));

    [Theory]
    [InlineData("dynamic v = (rain: 0.25, sun: 0.75);", true)]
    [InlineData("dynamic v = (rain: 0.75, sun: 0.25);", false)]
    public void Check_OfADynamicTuple_GoesByTheNames(string cell, bool isRight) =>
        Assert.Equal(isRight, WatchedNotebook.Run($"{cell} Check(\"dry-country/stationary\", v).IsRight").Value);

    [Fact]
    public void Check_InAProgram_GoesByTheNames()
    {
        Assert.True(Exercises.Course.Check("dry-country/stationary", (rain: 0.25, sun: 0.75)).IsRight);
        Assert.False(Exercises.Course.Check("dry-country/stationary", (rain: 0.75, sun: 0.25)).IsRight);
    }

    [Fact]
    public void Answer_ThatIsARecord_IsStillKnownByItsText() =>
        Assert.Equal("Spot { X = 1 }", Sent("record Spot(int X); ¶ Answer(\"q\", new Spot(1))").ToString());

    [Fact]
    public void Json_WithTooFewNames_IsRefused() =>
        Assert.Throws<MarkovException>(() =>
            ResponseJson.Read("""{"version":1,"response":{"kind":"tuple","value":[{"kind":"null"}],"names":[]}}""")
        );

    private static Response Sent(string cells) =>
        ResponseJson.Read(ResponseJson.Write(Assert.Single(WatchedNotebook.Run(cells).Answers)));

    private static string Written(Response response) =>
        response switch
        {
            Response.Text { Members: { } members } => Written(members),
            Response.Items { IsTuple: true } tuple => $"({string.Join(", ", Members(tuple))})",
            Response.Items list => $"[{string.Join(", ", list.Values.Select(Written))}]",
            Response.Labelled map => $"{{{string.Join(", ", map.Values.Select(Written))}}}",
            Response.Calls calls => $"{{{string.Join(", ", calls.Results.Select(Written))}}}",
            _ => response.ToString(),
        };

    private static IEnumerable<string> Members(Response.Items tuple) =>
        tuple.Values.Select((value, i) => tuple.Names?[i] is { } name ? $"{name}: {Written(value)}" : Written(value));
}
