namespace Markov.Problems;

internal sealed record JumpChainProblem(Story Story, ContinuousChain<Fraction> Chain) : RateProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"A diary notes each new state but not the time. Find the transition matrix of this jump chain, "
        + $"in the order {Listed(Chain.States)}, written like `\"[a b c; d e f; g h i]\"`.";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.ThreeRates);
        return new JumpChainProblem(story, draw.Rates(story));
    }
}

internal sealed record HoldingProblem(
    Story Story,
    ContinuousChain<Fraction> Chain,
    State State,
    Fraction Past,
    Fraction Time
) : RateProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"So far {Story.Subject} has been {State} for {Story.Span(Past)}. "
        + $"What is the probability that it stays so, without a break, for another {Story.Span(Time)}?";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.ThreeRates);
        var chain = draw.Rates(story);
        return new HoldingProblem(
            story,
            chain,
            chain.States[1],
            new Fraction(draw.Between(1, 4), 4),
            new Fraction(draw.Between(1, 5), 10)
        );
    }
}

internal sealed record TimeSharesProblem(Story Story, ContinuousChain<Fraction> Chain) : RateProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"In the long run, what share of the time is {Story.Subject} in each state? "
        + $"Give three numbers, for {Listed(Chain.States)}.";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.ThreeRates);
        return new TimeSharesProblem(story, draw.Rates(story));
    }
}

internal sealed record TransitionAtProblem(
    Story Story,
    ContinuousChain<Fraction> Chain,
    State From,
    State To,
    Fraction Time
) : RateProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"Now {Story.Subject} is {From}. "
        + $"What is the probability that it is {To} when you look again in {Story.Span(Time)}?";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.TwoRates);
        var chain = draw.Rates(story);
        return new TransitionAtProblem(
            story,
            chain,
            draw.Pick(chain.States),
            draw.Pick(chain.States),
            new Fraction(draw.Between(1, 4), 10)
        );
    }
}

internal sealed record JointProblem(
    Story Story,
    ContinuousChain<Fraction> Chain,
    State From,
    State Other,
    Fraction Early,
    Fraction Late
) : RateProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"At time 0 {Story.Subject} is {From}. What is the probability that it is {Other} after "
        + $"{Story.Span(Early)}, and {From} after {Story.Span(Late)} in all?";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.TwoRates);
        var chain = draw.Rates(story);
        var (order, tenths) = (draw.Shuffle(chain.States), draw.Distinct(2, 1, 4));
        return new JointProblem(
            story,
            chain,
            order[0],
            order[1],
            new Fraction(tenths[0], 10),
            new Fraction(tenths.Sum(), 10)
        );
    }
}

internal sealed record SettlingProblem(Story Story, ContinuousChain<Fraction> Chain, State From, Fraction Tolerance)
    : RateProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"At time 0 {Story.Subject} is {From}. After how many {Story.Unit}s has the distance between $p(t)$ "
        + $"and the stationary vector, $1/2 ∑ |p_i(t) - v_i|$, fallen to {Tolerance.ToDouble()}?";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.TwoRates);
        var chain = draw.Rates(story);
        return new SettlingProblem(
            story,
            chain,
            draw.Pick(chain.States),
            new Fraction(1, draw.Pick(20, 100, 200, 1000))
        );
    }
}

internal sealed record FleetProblem(Story Story, ContinuousChain<Fraction> Chain, State State, int Size, Fraction Time)
    : RateProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"There are {Size} of them, independent of one another, and at time 0 all are {State}. "
        + $"Find the mean and the standard deviation of the number that are {State} after {Story.Span(Time)}. "
        + $"Give them as `(mean, deviation)`.";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.TwoRates);
        var chain = draw.Rates(story);
        return new FleetProblem(
            story,
            chain,
            draw.Pick(chain.States),
            draw.Pick(100, 400, 900, 2500),
            new Fraction(draw.Between(1, 4), 10)
        );
    }
}
