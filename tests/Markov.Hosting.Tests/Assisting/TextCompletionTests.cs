using Markov.Exercises;

namespace Markov.Hosting.Tests;

/// <summary>Ids, topics and the names of states.</summary>
public class TextCompletionTests
{
    private static TypingNotebook Notebook => TypingNotebook.Shared;

    [Theory]
    [InlineData("pi[\"‸", "rain sun snow")]
    [InlineData("pi[\"‸\"]", "rain sun snow")]
    [InlineData("pi[\"S‸\"]", "sun snow")]
    [InlineData("P[\"sun\", \"‸", "rain sun snow")]
    [InlineData("oz[\"‸\", \"sun\"]", "rain sun snow")]
    [InlineData("oz.Stationary()[\"‸", "rain sun snow")]
    [InlineData("oz.Hitting(to: \"sun\").MeanTime[\"‸\"]", "rain sun snow")]
    [InlineData("arrival.MeanTime[\"‸\"]", "rain sun snow")]
    [InlineData("(pi * P)[\"‸\"]", "rain sun snow")]
    [InlineData("printer.Simulate(from: \"‸", "idle busy")]
    [InlineData("oz.DistributionAfter(2, \"‸\")", "rain sun snow")]
    [InlineData("oz.PathProbability(\"sun\", \"rain\", \"‸\")", "rain sun snow")]
    [InlineData("printer.Reliability(up: [\"idle\", \"‸\"])", "idle busy")]
    [InlineData("oz.LongRunReward((\"‸\", 3))", "rain sun snow")]
    [InlineData("Plain.Period(game, \"‸\")", "lost playing won")]
    [InlineData("days.Count(day => day == \"‸\")", "rain sun snow")]
    [InlineData("foreach (var s in game.States) if (s != \"‸", "lost playing won")]
    [InlineData("endings[\"‸\", \"won\"]", "playing")]
    [InlineData("endings[\"playing\", \"‸\"]", "lost won")]
    [InlineData("var v = printer.Stationary();\nv[\"‸\"]", "idle busy")]
    [InlineData("var oz = Chain.Discrete(\"[1 0; 0 1]\", states: [\"a\", \"b\"]);\noz[\"‸", "a b")]
    [InlineData("var c = Chain.Continuous((\"on\", \"off\", 1), (\"off\", \"on\", 2));\nc[\"‸", "on off")]
    [InlineData("var c = Chain.Discrete(\"\"\"\n  x y\nx 0 1\ny 1 0\n\"\"\");\nc.Power(2)[\"‸", "x y")]
    [InlineData("oz.Lump(s => s == \"sun\").Stationary()[\"‸", "")]
    [InlineData("absorbed.MeanTime[\"‸\"]", "playing")]
    [InlineData("absorbed.Fundamental[\"playing\", \"‸\"]", "playing")]
    [InlineData("absorbed.Probabilities[\"playing\", \"‸\"]", "lost won")]
    [InlineData("absorbed.AbsorbingBlock.Row(\"playing\")[\"‸\"]", "lost won")]
    [InlineData("endings.Transpose()[\"‸\", \"playing\"]", "lost won")]
    [InlineData("game.Absorption().MeanTime[\"‸\"]", "")]
    [InlineData("var absorbed = game.Absorption();\nabsorbed.MeanTime[\"‸\"]", "playing")]
    [InlineData("var fitted = Chain.FromSequence(\"u v u u\");\nfitted[\"‸", "u v")]
    [InlineData("var fitted = Chain.FromSequence(\"x y x\");\nfitted[\"‸", "")]
    [InlineData("var game = oz.Lump(s => s == \"sun\");\ngame[\"‸", "")]
    [InlineData("var a = b; var b = a; a[\"‸", "")]
    [InlineData("new Dictionary<string, int>()[\"‸", "")]
    public void Complete_WhereAStateIsWanted_OffersItsNames(string typing, string expected) =>
        Assert.Equal(expected, string.Join(' ', Notebook.Labels(typing)));

    [Theory]
    [InlineData("pi[\"su‸]", "sun", "pi[\"sun\"]")]
    [InlineData("pi[\"su‸\"]", "sun", "pi[\"sun\"]")]
    [InlineData("pi[\"s‸now\"]", "sun", "pi[\"sun\"]")]
    [InlineData("pi[\"‸sun]", "sun", "pi[\"sun\"]")]
    [InlineData("pi[\"sn‸ow]", "snow", "pi[\"snow\"]")]
    [InlineData("pi[‸]", "\"sun\"", "pi[\"sun\"]")]
    [InlineData("P[\"su‸, \"rain\"]", "sun", "P[\"sun\", \"rain\"]")]
    [InlineData("var x = pi[\"‸];\r\nvar y = \"\";", "sun", "var x = pi[\"sun\"];\r\nvar y = \"\";")]
    [InlineData("odd.Stationary()[\"sa‸\"]", "say \\\"hi\\\"", "odd.Stationary()[\"say \\\"hi\\\"\"]")]
    [InlineData("odd.Stationary()[\"a\\\\‸\"]", "a\\\\b", "odd.Stationary()[\"a\\\\b\"]")]
    [InlineData("odd.Stationary()[@\"‸\"]", "say \"\"hi\"\"", "odd.Stationary()[@\"say \"\"hi\"\"\"]")]
    [InlineData("odd.Stationary()[\"🌧‸\"]", "🌧 wet", "odd.Stationary()[\"🌧 wet\"]")]
    [InlineData("Practice(\"statio‸)", "stationary", "Practice(\"stationary\")")]
    [InlineData("Progress(\"page‸\")", "pagerank", "Progress(\"pagerank\")")]
    [InlineData("Help(\"stationary d‸\")", "stationary distribution", "Help(\"stationary distribution\")")]
    [InlineData("Help(\"Absor‸\")", "Absorption", "Help(\"Absorption\")")]
    public void Complete_AText_IsQuotedAndEscaped(string typing, string label, string expected)
    {
        Assert.Equal(expected, Notebook.Accept(typing, label));
        Assert.Empty(Notebook.Errors(expected));
    }

    [Theory]
    [InlineData("Counted().Stationary()[\"‸")]
    [InlineData("Watched[\"‸")]
    [InlineData("Watched.‸")]
    public void Complete_Always_RunsNoneOfTheStudentsCode(string typing)
    {
        Notebook.Complete(typing);
        Assert.Equal(0, Notebook.Variable("calls"));
    }

    [Theory]
    [InlineData("Check(\"‸")]
    [InlineData("Check(\"‸\", 0.5)")]
    [InlineData("Check(answer: 0.5, id: \"‸\")")]
    [InlineData("Course.Hint(\"‸\")")]
    [InlineData("Solution(\"‸\");")]
    public void Complete_InACallThatTakesAnId_OffersEveryQuestion(string typing)
    {
        var ids = QuestionSet.All.SelectMany(set => set.Questions).Select(question => question.Id).ToHashSet();
        Assert.Subset(Notebook.Labels(typing).ToHashSet(), ids);
    }

    [Fact]
    public void Complete_InTheStudentsOwnHint_OffersNoId() =>
        Assert.Empty(Notebook.Labels("int Hint(string id) => 1;\nHint(\"‸\")"));

    [Fact]
    public void Complete_AfterAProblemIsDrawn_OffersItsId()
    {
        Course.Practice("stationary", seed: 918273);
        Assert.Equal(["stationary#918273"], Notebook.Labels("Check(\"stationary#9182‸"));
    }
}
