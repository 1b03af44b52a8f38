using Markov.Cells;
using Markov.Problems;

namespace Markov.Classroom.Tests;

/// <summary>Which divisions an answer is told of. A ¶ parts the cells, and a ? marks a division that is in doubt.</summary>
public class DivisionTests
{
    [Theory]
    [InlineData("var x = 9/2;", "9/2")]
    [InlineData("var x = 5/16*4000+1000+100;", "5/16")]
    [InlineData("var x = (1/4, 3/4);", "1/4; 3/4")]
    [InlineData("double[][] x = [[1/2, 0.5], [0.25, 3/4]];", "1/2; 3/4")]
    [InlineData("int a = 9, b = 2; var mean = a / b; ¶ var other = 1; ¶ var x = 2.0 * mean;", "a / b")]
    [InlineData("var x = Math.Pow(16, 1/2);", "1/2")]
    [InlineData("var x = 9; x /= 2;", "x /= 2")]
    [InlineData("long[] x = [9]; var i = 0; x[i++] /= 2;", "x[i++] /= 2")]
    [InlineData("var x = new System.Numerics.BigInteger(9) / 2;", "new System.Numerics.BigInteger(9) / 2")]
    [InlineData("byte a = 9; var x = a / 2;", "a / 2")]
    [InlineData("var x = -9/2;", "-9/2")]
    [InlineData("Fraction x = Frac(1, 3) + 1/2;", "1/2")]
    [InlineData("const double half = 1/2; ¶ var x = 3 * half;", "1/2")]
    [InlineData("static class Odds { public const double Half = 1/2; } ¶ var x = Odds.Half;", "1/2")]
    [InlineData("var x = $\"{9/2} months\";", "9/2")]
    [InlineData("var x = 9 /* nine */\n  / 2; // of 1/3\n", "9 / 2")]
    [InlineData(
        "int Half(int n) => n / 2; ¶ double Twice(int n) { return 2.0 * Half(n); } ¶ var x = Twice(9);",
        "n / 2"
    )]
    [InlineData("double Same(double v) => v; ¶ var x = Same(9/2);", "9/2")]
    [InlineData("double rate = 1; double Twice() => 2 * rate; ¶ rate = 1/2; ¶ var x = Twice();", "1/2")]
    [InlineData("Func<int, int> half = n => n / 2; ¶ var x = half(9);", "n / 2")]
    [InlineData("var x = Enumerable.Range(1, 3).Select(k => 1 / k);", "1 / k")]
    [InlineData(
        "IEnumerable<int> Halves() { for (var k = 0; k < 2; k++) yield return k / 2; } ¶ var x = Halves();",
        "k / 2"
    )]
    [InlineData("var x = 0.0; for (var k = 1; k < 4; k++) { x += 1 / k; }", "1 / k")]
    [InlineData("var x = 0; var r = new Random(1); for (var k = 0; k < 9; k++) if (r.NextDouble() < 1/2) x++;", "1/2")]
    [InlineData("var x = new List<double>(); ¶ x.Add(1/4);", "1/4")]
    [InlineData("var x = new Dictionary<string, double> { [\"rain\"] = 1/4 };", "1/4")]
    [InlineData("void Fill(double[] p) => p[0] = 1/4; var x = new double[2]; ¶ Fill(x);", "1/4")]
    [InlineData("void Halve(int n, out int h) => h = n / 2; Halve(9, out var x);", "n / 2")]
    [InlineData("var (x, y) = (9/2, 7/2);", "9/2")]
    [InlineData("var t = (a: 9/2, b: 7/2); var x = t.b;", "7/2")]
    [InlineData("record Loan(int Days) { public int Weeks => Days / 7; } ¶ var x = new Loan(9).Weeks;", "Days / 7")]
    [InlineData("class Box { public double V; public Box(int n) { V = n / 2; } } ¶ var x = new Box(9).V;", "n / 2")]
    [InlineData("int Down(int n) => n < 2 ? 0 : 1 + Down(n / 2); var x = Down(7);", "n / 2")]
    [InlineData("var x = Chain.Discrete([[1/2, 1], [1, 0]]).Stationary()[0];", "1/2")]
    [InlineData("var x = await Task.Run(() => 9/2);", "9/2")]
    [InlineData("double x(int n) => n / 2;", "n / 2")]
    [InlineData("int Third(int n) => n / 3; ¶ double x(int n) => Third(n) + 2 * n / 2;", "n / 3")]
    [InlineData("double x = 9/2; ¶ if (Environment.ProcessorCount == 0) x = 4.5;", "9/2?")]
    [InlineData("double[] p = [1/2, 0.5]; var i = 1; var x = p[i];", "1/2?")]
    [InlineData("var x = 0; foreach (var n in new[] { 9, 8 }) x = n / 2;", "n / 2?")]
    [InlineData("var x = Math.Max(1, Math.Abs(9/2)) + Convert.ToDouble(7/2);", "9/2; 7/2")]
    [InlineData("var x = Frac(9/2, 3);", "9/2")]
    [InlineData("var x = Queues.MMc(9/2, 7, 5/2).MeanTimeInSystem;", "9/2")]
    [InlineData("var x = new[] { 1, 2 }.Append(9/2).Take(7/2).Sum();", "9/2")]
    [InlineData("var x = new double[3]; Array.Fill(x, 1 / x.Length);", "1 / x.Length")]
    [InlineData("double[] x = [0], next = [1/2]; ¶ next.CopyTo(x, 0);", "1/2")]
    [InlineData("double[] x = [0], next = [1/2]; ¶ Array.Copy(next, x, 1);", "1/2")]
    [InlineData("double[] x = [1/2]; Array.Fill(x, 0.5);", "1/2?")]
    [InlineData("double[][] x = [[0]]; foreach (var row in x) row[0] = 1/2;", "1/2?")]
    [InlineData("double[][] x = [[0]]; var row = x[0]; ¶ row[0] = 1/2;", "1/2?")]
    [InlineData("var x = new double[1][]; { var row = x[0] = new double[1]; row[0] = 1/2; }", "1/2?")]
    [InlineData("double[] x = [1/2]; var same = x; same[0] = 0.5;", "1/2?")]
    [InlineData("double x { get; set; } = 9/2;", "9/2")]
    [InlineData("class Loan { public double Months { get; } = 9/2; } ¶ var x = new Loan().Months;", "9/2?")]
    public void Answer_FromADivisionThatLostAFraction_NamesIt(string cells, string expected) =>
        Assert.Equal(expected, Blamed(cells));

    [Theory]
    [InlineData("var x = 4/2;")]
    [InlineData("var n = 7; var x = n*(n+1)/2;")]
    [InlineData("int x(int n) => n*(n+1)/2;")]
    [InlineData("var x = 9.0/2 + 9/2.0 + (double)9/2 + (Frac(9, 1)/2).ToDouble();")]
    [InlineData("double x = 9; x /= 2;")]
    [InlineData("var x = \"9/2\"; // 9/2\n")]
    [InlineData("var other = 9/2; var x = 4;")]
    [InlineData("var x = 9/2; ¶ var x = 4;")]
    [InlineData("double x = 9/2; ¶ x = 4.4;")]
    [InlineData("double x = 9/2; if (x > 0) x = 1; else x = 2; x = 3;")]
    [InlineData("var m = 4.5; double Get() => m; ¶ var m = 9/2; ¶ var x = Get();")]
    [InlineData("int Half(int n) => n / 2; var other = Half(9); var x = Half(8);")]
    [InlineData("int Half(int n) => n / 2; ¶ var x = Half(8); ¶ var other = Half(9);")]
    [InlineData("double Second(double a, double b) => b; var x = Second(9/2, 1);")]
    [InlineData("double x(int n) => n > 100 ? 1/2 : 0.5;")]
    [InlineData("double x(int n) { Console.Write(n / 2 < 0 ? \"!\" : \"\"); return n; }")]
    [InlineData("int[] a = [1, 2, 3]; var x = a[a.Length/2];")]
    [InlineData("int[] a = [1, 2, 3]; var middle = a.Length/2; ¶ var x = a.Take(middle).Sum() + a[..middle].Length;")]
    [InlineData("var n = 9; var x = new double[n/2];")]
    [InlineData("var x = 0; var n = 9; for (var i = 0; i < n/2; i++) x += i;")]
    [InlineData("var n = 9; var x = (int)(n/2) + Math.Floor((double)(n/4));")]
    [InlineData("int x(int n) { var ones = 0; for (; n > 0; n /= 2) ones += n % 2; return ones; }")]
    [InlineData("int x(int n) { var a = new int[n]; var mid = n / 2; return a[mid] == 0 ? mid : -1; }")]
    [InlineData("double[] p = [1/2, 0.5]; var x = p[1] + p.Length;")]
    [InlineData("var x = new double[,] { { 1/2, 1 } }; ¶ x[0, 0] = 0.5;")]
    [InlineData("var x = new List<double> { 1/2 }; ¶ x.Clear(); x.Add(0.5);")]
    [InlineData("record Pair(double A, double B); ¶ var x = new Pair(1/2, 0.5).B + new { a = 1/2, b = 1 }.b;")]
    [InlineData("var n = 7; var x = Chain.Discrete([[0.5, 0.5], [1, 0]]).Power(n/2)[0, 0];")]
    [InlineData("var n = 7; var x = new Random(1).Next(n/2) + Math.Round(4.4444, n/2);")]
    [InlineData("double x = 9/2; double.TryParse(\"4\", out x);")]
    [InlineData("double[] x = [0.5], old = [1/2]; x.CopyTo(old, 0);")]
    [InlineData("double[] x = [0.5]; var copy = x.ToArray(); copy[0] = 1/2;")]
    [InlineData("var x = (0.5, 0.5); var copy = x; copy.Item1 = 1/2;")]
    public void Answer_WithNoFractionLostOnItsWay_NamesNothing(string cells) => Assert.Equal("", Blamed(cells));

    [Theory]
    [InlineData("foreach (var n in new[] { 9, 8, 7 }) Answer(\"q\", n / 2);", "n / 2||n / 2")]
    [InlineData("Answer(\"q\", 9/2); Answer(\"r\", 4); Answer(answer: [7/2], id: \"s\");", "9/2||7/2")]
    [InlineData("void Try(double v) => Answer(\"q\", v); ¶ Try(9/2); ¶ Try(4);", "9/2|")]
    [InlineData("{ var h = 9/2; Answer(\"q\", h); h = 4; Answer(\"q\", h); }", "9/2|")]
    [InlineData("Answer(\"q\", (int n) => n / 2)", "n / 2")]
    public void Answers_OneAfterAnother_AreEachToldOfTheirOwn(string cells, string expected) =>
        Assert.Equal(expected, string.Join('|', WatchedNotebook.Run(cells).Answers.Select(Codes)));

    [Theory]
    [InlineData("var x = 9/2;", "`9/2` gives 4:", "write `9.0/2`.")]
    [InlineData("int a = 9, b = 2; var x = a / b;", "`a / b` was 9 / 2, and gave 4:", "write `(double)a / b`.")]
    [InlineData("Fraction x = 1/3;", "`1/3` gives 0:", "write `Frac(1, 3)`.")]
    [InlineData("decimal x = 1/3 + 2;", "`1/3` gives 0:", "write `(decimal)1/3`.")]
    [InlineData(
        "int x(int n) => n / 2;",
        "`n / 2` lost a fraction:",
        "`n / 2.0`, and declare what holds or returns it as a `double`."
    )]
    [InlineData("double Same(int n) => n; ¶ var x = Same(9/2);", "`9/2` gives 4:", "returns it as a `double`.")]
    [InlineData("var x = 9; x /= 2;", "`x /= 2` was 9 / 2, and gave 4:", "declare that variable as a `double`.")]
    [InlineData("var x = (1/4, 3/4);", "`1/4` gives 0:", "`1.0/4`. A remainder was also dropped in `3/4`.")]
    [InlineData("double[] p = [1/2]; var x = p[p.Length - 1];", "That may have gone into your answer.", "`1.0/2`.")]
    public void Explain_OfALoss_QuotesTheCodeAndAFormThatWorks(string cells, string finding, string ending)
    {
        var text = WholeDivision.Explain(Assert.IsType<Response.Divided>(AnswerAfter(cells)).Divisions);

        Assert.Contains(finding, text, StringComparison.Ordinal);
        Assert.EndsWith(ending, text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("var x = 1/(1/4);", "`1/4` gives 0")]
    [InlineData("var n = 3; var x = n / (2 * (1/4));", "`1/4` gives 0")]
    [InlineData("var x = 1/(1 - 5/4);", "`5/4` gives 1")]
    [InlineData("var x = 1.0/(1/4);", null)]
    [InlineData("var x = 1/(9/4);", null)]
    [InlineData("var x = (1/4)/0;", null)]
    public void Cell_WhoseDivisorBecameZero_IsToldWhy(string source, string? finding)
    {
        var cell = WatchedNotebook.Read(source);
        var cause = ZeroDivisors.Explain(cell.GetSemanticModel(cell.SyntaxTrees[^1]));

        Assert.Equal(finding is null ? null : $"In your code, {finding}", cause?.Split(':')[0]);
    }

    [Theory]
    [InlineData("int a = 1, b = 4; var p = a / b;", true)]
    [InlineData("var p = 1/4;", true)]
    [InlineData("var p = 0/4;", false)]
    [InlineData("var h = 1/4; var p = 9/2 - 4;", false)]
    [InlineData("var p = 0;", false)]
    public void Division_ByAZeroThatADivisionGave_SaysSo(string cell, bool isTold)
    {
        var run = WatchedNotebook.Run(
            $"{cell} ¶ string m; try {{ _ = 1 / p; }} catch (DivideByZeroException e) {{ m = e.Message; }} m"
        );

        Assert.Equal(
            isTold,
            Assert.IsType<string>(run.Value).Contains("drops the remainder", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Check_OfATupleWrittenInPlace_NamesItsDivision()
    {
        var verdict = WatchedNotebook.Run("var n = 4; Check(\"dry-country/stationary\", (3 / n, 0.25))").Value;

        Assert.Contains(
            "`3 / n` was 3 / 4",
            Assert.IsType<Exercises.Verdict>(verdict).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Answer_ThatIsAHugeTableOfDivisions_NamesTheFirst()
    {
        var table = string.Join(", ", Enumerable.Range(2, 5000).Select(n => $"1/{n}"));

        Assert.StartsWith("1/2; 1/3; ", Blamed($"double[] x = [{table}];"), StringComparison.Ordinal);
    }

    [Fact]
    public void Json_OfADividedAnswer_KeepsTheDivisionsAndTheValue()
    {
        var sent = Assert.IsType<Response.Divided>(AnswerAfter("int a = 9; int x = a / 2;"));
        var read = Assert.IsType<Response.Divided>(ResponseJson.Read(ResponseJson.Write(sent)));

        Assert.Equal(sent.Divisions, read.Divisions);
        Assert.Equal(new Response.Number(4, NumberForm.Whole), read.Value);
    }

    [Fact]
    public void Screen_OfATrialsDivisions_KeepsOnlyTheTextThatWasAnnounced()
    {
        static string Json(params WholeDivision[] divisions) =>
            ResponseJson.Write(new Response.Divided(new Response.Calls([]), divisions));
        var reply = Json(new("n / 2") { Operands = "73501 / 2" }, new("73501"));

        Assert.Equal(Json(new WholeDivision("n / 2")), TrialReply.Screen(reply, Json(new("n / 2"), new("n / 3"))));
        Assert.IsType<Response.Calls>(ResponseJson.Read(TrialReply.Screen(reply, null)));
    }

    private static Response AnswerAfter(string cells) =>
        Assert.Single(WatchedNotebook.Run($"{cells} ¶ Answer(\"q\", x)").Answers);

    private static string Blamed(string cells) => Codes(AnswerAfter(cells));

    private static string Codes(Response response)
    {
        var divisions = (response as Response.Divided)?.Divisions ?? [];
        return string.Join("; ", divisions.Select(division => division.Code + (division.IsDoubtful ? "?" : "")));
    }
}
