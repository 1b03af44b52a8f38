using System.Text.Json.Nodes;
using Markov.Checks;

namespace Markov.Hosting.Tests;

/// <summary>What Shift+Tab shows, and the messages that carry it and completions.</summary>
public class InspectionTests
{
    private const string Power = "Power(int steps) → StateMatrix<Fraction>";

    private static TypingNotebook Notebook => TypingNotebook.Shared;

    [Theory]
    [InlineData("oz.Po‸wer(2)", Power)]
    [InlineData("oz.‸Power(2)", Power)]
    [InlineData("oz.Power‸", Power)]
    [InlineData("oz.Power‸\nTwice(1);", Power)]
    [InlineData("oz.Power(‸", Power)]
    [InlineData("oz.Power(\n    ‸\n)", Power)]
    [InlineData("oz.Power(2 + ‸", Power)]
    [InlineData("oz.Power(ste‸ps: 2)", Power)]
    [InlineData("oz.Power(2)‸", Power)]
    [InlineData("oz.Power((int)Twice(1), ‸)", Power)]
    [InlineData("#!time\r\noz.Power(unknown‸)", Power)]
    [InlineData("oz.Power((int)Twice(‸1))", "Twice(double x) → double")]
    [InlineData("oz.Hitting(to: \"su‸n\")", "Hitting(params object[] to) → Hitting<Fraction>")]
    [InlineData("oz.States[0].As‸", "As<TValue>() → TValue")]
    [InlineData("pi[\"‸\"]", "[object state] → Fraction")]
    [InlineData("o‸z.Power(2)", "DiscreteChain<Fraction> oz")]
    [InlineData("var ne‸w1 = oz.States;", "StateSet new1")]
    [InlineData("new Machine(‸", "new Machine(int Age, string Make)")]
    [InlineData("Check(\"id\", (a: 1, b: 2)‸)", "Check(string id, ITuple answer) → Verdict")]
    [InlineData("Math.Round(0.5, 2‸)", "Round(double value, int digits) → double")]
    [InlineData("#!imp‸ort setup.csx", "#!import setup.csx")]
    public void Inspect_AtANameOrInACall_GivesItsSignatureFirst(string typing, string expected) =>
        Assert.Equal(expected, Notebook.Inspect(typing)[0].Signature);

    [Theory]
    [InlineData("‸")]
    [InlineData("1 + ‸2")]
    [InlineData("unknown‸")]
    [InlineData("oz.Power(2); ‸")]
    [InlineData("// oz‸")]
    public void Inspect_AtNothingKnown_FindsNothing(string typing) => Assert.Empty(Notebook.Inspect(typing));

    [Theory]
    [InlineData("Hint‸", "One more hint each time it is called.\nid: The question's id.")]
    [InlineData("PracticeTopics(‸)", "The topics that Practice offers, by chapter.")]
    [InlineData("Help‸", "Example:\nHelp(\"Stationary\");\nHelp(\"absorbing chains\");")]
    [InlineData("Twice‸", "Doubles x, <b>exactly</b>.\nx: Any number.\nGives: 2x.")]
    [InlineData("Less‸", "True if a < b & no more.")]
    [InlineData("pi‸", "StationaryDistribution<Fraction> pi\nThe solution of v = vP")]
    [InlineData("oz.Power(calls‸)", "int calls")]
    [InlineData("oz.Power(calls‸)", Power)]
    [InlineData("Frac(1, 2).CompareTo(Frac(1, 3)‸)", "Compares the current instance")]
    [InlineData("Math.Sqrt‸", "square root")]
    public void Inspect_Always_ShowsTheDocComment(string typing, string expected) =>
        Assert.Contains(expected, HelpText.Plain(Notebook.Inspect(typing)), StringComparison.Ordinal);

    [Theory]
    [InlineData("Chain.Discrete(‸")]
    [InlineData("Chain.Discrete‸")]
    public void Inspect_AnOverloadThatInheritsItsComment_ExplainsEveryForm(string typing)
    {
        var forms = Notebook.Inspect(typing);
        Assert.True(forms.Count > 5);
        Assert.StartsWith("Discrete(string table, IEnumerable", forms[0].Signature, StringComparison.Ordinal);
        Assert.All(forms, form => Assert.NotEmpty(form.Comment.Summary));
        Assert.All(forms, form => Assert.DoesNotMatch(@"System\.|Markov\.|where ", form.Signature));
    }

    [Fact]
    public void Inspect_TagsInAComment_StayText()
    {
        var html = HelpText.Html(Notebook.Inspect("Twice‸"));
        Assert.Contains("Doubles <code>x</code>, &lt;b&gt;exactly&lt;/b&gt;.", html, StringComparison.Ordinal);
    }

    // The first line has 9 code points with its line end, and 11 UTF-16 units. VS Code counts those.
    [Theory]
    [InlineData(false, 18, 12, "Stationary")]
    [InlineData(true, 20, 14, "Stationary ")]
    public void CompleteReply_AfterEmoji_SuitsTheClient(bool isVsCode, int cursor, int start, string label)
    {
        var request = Request("// λ🌧🌧.\r\noz.Statio; // more", cursor);
        request[EditorRequest.VsCodeField] = isVsCode;
        var reply = new EditorAssistant(Notebook.Assistant).Complete(request);
        Assert.Equal((start, cursor), ((int)reply["cursor_start"], (int)reply["cursor_end"]));
        Assert.Equal(label, (string)Assert.Single(reply["matches"].AsArray()));
        var details = reply["metadata"]["_jupyter_types_experimental"][0];
        Assert.Equal(("Stationary()", "function"), ((string)details["text"], (string)details["type"]));
    }

    [Theory]
    [InlineData(-5)]
    [InlineData(int.MaxValue)]
    public void CompleteReply_ForACursorOutsideTheCell_StaysInsideIt(int cursor)
    {
        var reply = new EditorAssistant(Notebook.Assistant).Complete(Request("oz", cursor));
        Assert.Equal((0, 2), ((int)reply["cursor_start"], (int)reply["cursor_end"]));
    }

    [Fact]
    public void InspectReply_ForAnItemThatVsCodeAsksAboutBelowTheFirstLine_ExplainsThatItem()
    {
        var assistant = new EditorAssistant(Notebook.Assistant);
        assistant.Complete(Request("var x = 1;\noz.Pow", 17));
        var reply = assistant.Inspect(Request("varPower", 8));
        Assert.StartsWith(Power, (string)reply["data"]["text/plain"], StringComparison.Ordinal);
    }

    private static JsonObject Request(string code, int cursor) => new() { ["code"] = code, ["cursor_pos"] = cursor };
}
