using static Markov.Shorthand;
using static Markov.Tests.Textbook;

namespace Markov.Tests;

public class PathTests
{
    [Fact]
    public void Tree_EndingInRain_HasEightPaths()
    {
        var rainy = Weather.Tree(from: "sun", steps: 4).EndingIn("rain");
        Assert.Equal((8, Frac(85, 128)), (rainy.Paths.Count, rainy.Probability));
    }

    [Fact]
    public void Tree_AddsUpToThePower() =>
        Assert.All(Ship.States, end => Assert.Equal(Ship.Power(5)[2, end], Ship.Tree(2, 5).EndingIn(end).Probability));

    [Fact]
    public void Tree_LeavesOutImpossiblePaths() => Assert.Single(Ship.Tree(from: 0, steps: 50).Paths);

    [Fact]
    public void Tree_OfNoSteps_IsCertain() =>
        Assert.Equal(Fraction.One, Assert.Single(Weather.Tree("rain", 0).Paths).Probability);

    [Fact]
    public void Tree_TooLarge_NamesTheLimit() =>
        Assert.Contains("100,000 paths", Assert.Throws<MarkovException>(() => Weather.Tree("sun", 60)).Message);

    [Fact]
    public void Where_SelectsByAnyCondition() =>
        Assert.Equal(Frac(7, 8), Weather.Tree("sun", 3).Where(path => path.States.Contains("rain")).Probability);

    [Fact]
    public void PathProbability_TakesAListOrArguments()
    {
        Assert.Equal(Frac(3, 8), Weather.PathProbability("sun", "rain", "rain"));
        Assert.Equal(Frac("0.0072"), Ship.PathProbability(new List<int> { 2, 1, 0 }));
        Assert.Equal(Fraction.Zero, Ship.PathProbability(0, 1));
    }
}
