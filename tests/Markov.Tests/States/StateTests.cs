using static Markov.Shorthand;
using static Markov.Tests.Textbook;

namespace Markov.Tests;

public class StateTests
{
    private enum Light
    {
        Red,
        Green,
    }

    [Fact]
    public void Number_IsAName_NeverAPosition()
    {
        Assert.Equal(Frac("0.01"), Ship[2, 0]);
        Assert.Equal(Frac("0.01"), Ship["2", "0"]);
        Assert.Equal(Frac("0.81"), Ship.DistributionAfter(1, from: 2)[2]);
    }

    [Fact]
    public void Enum_IsFoundByValueOrName()
    {
        var lights = Chain.Discrete((Light.Red, Light.Green, 1), (Light.Green, Light.Red, 1));
        Assert.Equal(Fraction.One, lights["Red", Light.Green]);
        Assert.Equal(Light.Green, lights.States[1].As<Light>());
        Assert.True(lights.States[0] == Light.Red);
    }

    [Fact]
    public void RecordAndTuple_HaveTheSameNameInEveryCulture()
    {
        var chain = Culture.WithDecimalComma(() =>
            Chain.Discrete<object>((new Level(0.5), (-1, 2.5), 1), ((-1, 2.5), new Level(0.5), 1))
        );
        Assert.Equal(["Level { Height = 0.5 }", "(-1, 2.5)"], chain.States.Select(state => state.Name));
        Assert.Equal(Fraction.One, chain[new Level(0.5), (-1, 2.5)]);
    }

    [Fact]
    public void Accent_IsTheSameHoweverItWasTyped() =>
        Assert.True(Chain.Discrete("[1]", states: ["\u00e9t\u00e9"]).States.Contains("e\u0301te\u0301"));

    [Theory]
    [InlineData("rian", "rain")]
    [InlineData("Sun", "sun")]
    [InlineData("sunny", "sun")]
    public void Unknown_SuggestsTheNearest(string typed, string meant) =>
        Assert.Equal(
            $"There is no state \"{typed}\". Did you mean \"{meant}\"? The states are \"sun\" and \"rain\".",
            Assert.Throws<MarkovException>(() => Weather[typed, "sun"]).Message
        );

    [Fact]
    public void Unknown_FarFromAll_OnlyListsTheStates() =>
        Assert.Equal(
            "There is no state \"5\". The states are \"2\", \"1\" and \"0\".",
            Assert.Throws<MarkovException>(() => Ship[5, 0]).Message
        );

    [Fact]
    public void As_WrongType_NamesTheState() =>
        Assert.Contains(
            "\"sun\" cannot be read as Int32",
            Assert.Throws<MarkovException>(() => Weather.States[0].As<int>()).Message
        );

    private sealed record Level(double Height);
}
