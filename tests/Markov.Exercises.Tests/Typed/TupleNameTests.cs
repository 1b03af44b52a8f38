using System.Text.Json;

namespace Markov.Exercises.Tests;

/// <summary>Answers given as C# values, with the names that their source gives them.</summary>
public class TupleNameTests
{
    [Theory]
    [InlineData("rain sun", Outcome.Wrong, Outcome.Right)]
    [InlineData("pRain pSun", Outcome.Wrong, Outcome.Right)]
    [InlineData("pi_rain pi_sun", Outcome.Wrong, Outcome.Right)]
    [InlineData("rainy sunny", Outcome.Wrong, Outcome.Right)]
    [InlineData("afterAWeekRain afterAWeekSun", Outcome.Wrong, Outcome.Right)]
    [InlineData("rain -", Outcome.Wrong, Outcome.Right)]
    [InlineData("- sunShare", Outcome.Wrong, Outcome.Right)]
    [InlineData("rain notRain", Outcome.Wrong, Outcome.Right)]
    [InlineData("sun rain", Outcome.Right, Outcome.Wrong)]
    [InlineData("notRain rain", Outcome.Right, Outcome.Wrong)]
    [InlineData("leaveRain leaveSun", Outcome.Right, Outcome.Wrong)]
    [InlineData("rainToSun sunToRain", Outcome.Right, Outcome.Wrong)]
    [InlineData("a b", Outcome.Right, Outcome.Wrong)]
    [InlineData("y x", Outcome.Right, Outcome.Wrong)]
    [InlineData("r -", Outcome.Right, Outcome.Wrong)]
    [InlineData("Item1 Item2", Outcome.Right, Outcome.Wrong)]
    public void Vector_OfSunAndRain(string names, Outcome largerFirst, Outcome smallerFirst)
    {
        Assert.Equal(largerFirst, Judge("dry-country/stationary", Tuple(names, 0.75, 0.25)).Outcome);
        Assert.Equal(smallerFirst, Judge("dry-country/stationary", Tuple(names, 0.25, 0.75)).Outcome);
    }

    [Theory]
    [InlineData("lesson/shop", "inRepair working broken", 0.2, 0.4, 0.4)]
    [InlineData("lesson/shop", "p_in_repair - broken", 0.2, 0.4, 0.4)]
    [InlineData("lesson/shop", "- - repair", 0.4, 0.4, 0.2)]
    [InlineData("ship-model/new-row", "p0 p1 p2", 0.01, 0.23, 0.76)]
    [InlineData("ship-model/new-row", "zero one two", 0.01, 0.23, 0.76)]
    [InlineData("ship-model/new-row", "p1 p2 p3", 0.76, 0.23, 0.01)]
    [InlineData("ship-model/new-row", "mu1 lambda0 nu2", 0.76, 0.23, 0.01)]
    [InlineData("land-use/limit", "ind com res", 0.625, 0.25, 0.125)]
    public void Vector_WhoseStatesAreNoIdentifiers(string id, string names, double first, double second, double third)
    {
        Assert.Equal(Outcome.Right, Judge(id, Tuple(names, first, second, third)).Outcome);
        Assert.Equal(Outcome.Wrong, Judge(id, Tuple(names, third, second, first)).Outcome);
    }

    [Fact]
    public void Names_ThatUpsetTheOrderWithoutSettlingOne_AreToldSo()
    {
        Assert.True(Judge("lesson/shop", Tuple("inRepair - -", 0.4, 0.4, 0.2)).IsUnread);
        Assert.True(Judge("dry-country/stationary", Tuple("r s", 0.75, 0.25)).IsUnread);
    }

    [Fact]
    public void Names_ThatAreNotUsed_AreSaidNotToBe() =>
        Assert.Contains(
            "not by their names",
            Judge("dry-country/stationary", Tuple("wet dry", 0.75, 0.25)).Message.ToString(),
            StringComparison.Ordinal
        );

    [Fact]
    public void Matrix_OfNamedTuples()
    {
        var (fromSun, fromRain) = (Tuple("rain sun", 0.5, 0.5), Tuple("rain sun", 0.75, 0.25));
        var swapped = Tuple("rain sun", 0.25, 0.75);

        Assert.Equal(Outcome.Right, Judge("lesson/weather", Tuple("fromRain fromSun", fromRain, fromSun)).Outcome);
        Assert.Equal(Outcome.Right, Judge("lesson/weather", new[] { fromSun, fromRain }).Outcome);
        Assert.Equal(Outcome.Wrong, Judge("lesson/weather", new[] { fromSun, swapped }).Outcome);
        Assert.Equal(Outcome.Wrong, Judge("lesson/weather", Tuple("rain sun", (0.5, 0.5), (0.25, 0.75))).Outcome);
    }

    [Fact]
    public void Matrix_WhoseRatesAreCalledAfterTheirRows() =>
        Assert.Equal(Outcome.Right, Judge("taxi/generator", (Tuple("- free", -6, 6), Tuple("hired -", 3, -3))).Outcome);

    [Fact]
    public void Matrix_OfArrowsWithNamedEnds()
    {
        Response[] arrows = [Tuple("to from rate", "hired", "free", 6), Tuple("to from rate", "free", "hired", 3)];
        Response[] stays = [Tuple("- - -", "free", "free", -6), Tuple("- - -", "hired", "hired", -3)];

        Assert.Equal(Outcome.Right, Judge("taxi/generator", arrows.Concat(stays)).Outcome);
    }

    [Fact]
    public void Parts_ByName()
    {
        var swapped = new Dictionary<string, int> { ["variance"] = 2, ["mean"] = 3 };
        var record = new Response.Text("{ Variance = 3, Mean = 2 }") { Members = Tuple("Variance Mean", 3, 2) };

        Assert.Equal(Outcome.Right, Judge("lesson/moments", Tuple("variance mean", 3, 2)).Outcome);
        Assert.Equal(Outcome.Right, Judge("lesson/moments", Tuple("a b", 2, 3)).Outcome);
        Assert.Equal(Outcome.Right, Judge("lesson/moments", record).Outcome);
        Assert.Equal(Outcome.Wrong, Judge("lesson/moments", Tuple("variance mean", 2, 3)).Outcome);
        Assert.Equal(Outcome.Wrong, Judge("lesson/moments", swapped).Outcome);
    }

    [Fact]
    public void Parts_ThatDoNotFitTheAnswer_AreRefused()
    {
        Assert.Throws<MarkovException>(() => Ask("q", "", () => (1, 2, 3)).Parts("a", "b").Key);
        Assert.Throws<MarkovException>(() => Ask("q", "", () => 1).Parts("a", "b").Key);
        Assert.Throws<MarkovException>(() => new Rubric().Parts("a", "a"));
        Assert.Throws<MarkovException>(() => new Rubric().In(" "));
    }

    [Fact]
    public void Division_IsSuggestedOnlyForAWholeNumberOfCSharp()
    {
        bool Suggests(object answer) =>
            Judge("lesson/chance", answer).Message.ToString().Contains("If you divided", StringComparison.Ordinal);

        Assert.True(Suggests(3 / 8));
        Assert.All(new object[] { "0", 0.0, Frac(0, 1), 2 }, answer => Assert.False(Suggests(answer)));
    }

    [Fact]
    public void WhatTheLibraryPrints_IsRight()
    {
        var weather = Chain.Discrete("[1/2 1/2; 1/4 3/4]", ["sun", "light rain"]);
        var (trap, repair) = (SampleChapter.Trap, Chain.Continuous("[-1 1; 2 -2]", ["up", "down"]));
        object[] results =
        [
            weather,
            weather.Power(2),
            weather.ToDouble().Power(3),
            weather.Stationary(),
            weather.DistributionAfter(2, "sun"),
            weather.Eigenvalues(),
            weather.Tree("sun", 2),
            weather.Tree("sun", 2).Paths[1],
            repair,
            repair.Stationary(),
            trap.Power(2),
            trap.Stationary(),
            trap.Classify(),
            trap.Classify().Classes[0],
            trap.Pattern(),
            SampleChapter.Factory.Stationary(),
        ];

        Assert.All(results, result =>
        {
            var judgement = Ask("q", "", () => result).Key.Judge(new Response.Text(result.ToString()));
            Assert.True(judgement.Outcome == Outcome.Right, $"{result}\n{judgement.Message}");
        });
    }

    [Fact]
    public void Form_OfAnUncheckedQuestion_IsTheSameWhateverTheAnswer()
    {
        var states = SampleChapter.Weather.States;
        string FormOf(object answer) =>
            JsonSerializer.Serialize(Form.Of(Ask("q", "", () => answer).In("days").Key.Shape, revealing: false));

        Assert.Equal(FormOf((states[0], 0.5)), FormOf((states[1], 7)));
        Assert.DoesNotContain("sun", FormOf(states[0]), StringComparison.Ordinal);
    }

    [Fact]
    public void Form_WithStrictUnits_RefusesAUnitOnlyIfItMayReveal()
    {
        var shape = Ask("q", "", () => 0.3).StrictUnits().Key.Shape;
        Response Read(bool revealing)
        {
            var carried = JsonSerializer.Deserialize<Form>(JsonSerializer.Serialize(Form.Of(shape, revealing)));
            return carried.ToShape().Read(new Response.Text("0.3 years"));
        }

        Assert.ThrowsAny<ShapeException>(() => Read(revealing: true));
        Assert.IsType<Response.Number>(Read(revealing: false));
    }

    // A "-" stands for a member without a name.
    private static Response.Items Tuple(string names, params object[] values) =>
        new([.. values.Select(ResponseReader.Read)], IsTuple: true)
        {
            Names = [.. names.Split(' ').Select(name => name == "-" ? null : name)],
        };

    private static Judgement Judge(string id, object answer) =>
        TableLesson.Find(id).Key.Judge(ResponseReader.Read(answer));
}
