using static Markov.Tests.Continuous.Generators;

namespace Markov.Tests.Continuous;

public class TimeVaryingTests
{
    [Fact]
    public void DistributionAt_RatesThatDoNotCommute_SolvesTheForwardEquation()
    {
        // p′ = 1 + sin t − 2p with p(0) = 0.
        var chain = Chain.TimeVarying(("off", "on", t => 1 + Math.Sin(t)), ("on", "off", t => 1 - Math.Sin(t)));
        var evolution = chain.Evolve(from: "off", until: 30);
        Close(
            evolution.Times.Select(t => 0.5 + (((2 * Math.Sin(t)) - Math.Cos(t)) / 5) - (0.3 * Math.Exp(-2 * t))),
            evolution.Of("on"),
            0,
            1e-9
        );
        Close(
            chain.TransitionBetween(1, 4),
            chain.TransitionBetween(1, 2.5) * chain.TransitionBetween(2.5, 4),
            0,
            1e-9
        );
    }

    [Theory]
    [InlineData(0.0001)]
    [InlineData(1)]
    [InlineData(1.2345)]
    public void TransitionBetween_RateThatJumps_IsTheProductOfTheParts(double shift)
    {
        var chain = Chain.TimeVarying((0, 1, t => t < shift ? 5 : 0.1), (1, 0, _ => 0.2));
        Close(
            chain.At(0).TransitionAt(shift) * chain.At(2).TransitionAt(2 - shift),
            chain.TransitionBetween(0, 2),
            0,
            1e-9
        );
    }

    [Fact]
    public void TransitionBetween_ManyWholeCycles_DoesNotMissTheCycle() =>
        Close(
            Math.Exp(-1024e-7),
            Chain.TimeVarying((0, 1, t => 1e-7 * (1 - double.CosPi(2 * t)))).TransitionBetween(0, 1024)[0, 0],
            0,
            1e-9
        );

    [Fact]
    public void TransitionBetween_RateTurnsNegative_NamesTheArrow() =>
        Assert.Contains(
            "from \"a\" to \"b\" is -",
            Refusal(() => Chain.TimeVarying(("a", "b", t => 1 - t)).TransitionBetween(0, 2))
        );

    [Fact]
    public void TransitionBetween_Backwards_IsRefused() =>
        Assert.Contains(
            "earlier time first",
            Refusal(() => Chain.TimeVarying(("a", "b", t => t)).TransitionBetween(2, 1))
        );
}
