namespace Markov.Problems;

internal sealed record FirstPassageProblem(Story Story, DiscreteChain<Fraction> Chain, State From, State To)
    : ChainProblem(Story, Chain)
{
    public const int Steps = 3;

    protected override Phrase Question =>
        $"Now {Story.Subject} is {From}. "
        + $"What is the probability that it is {To} for the first time in exactly {Story.Span(Steps)}?";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.ThreeStates);
        var chain = draw.Chain(story, draw.Pick(5, 10));
        var order = draw.Shuffle(chain.States);
        return new FirstPassageProblem(story, chain, order[0], order[1]);
    }
}

internal sealed record MeanPassageProblem(Story Story, DiscreteChain<Fraction> Chain, State From, State To)
    : ChainProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"Now {Story.Subject} is {From}. How many {Story.Unit}s does it take, on average, until it is first {To}?";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.ThreeStates);
        var chain = draw.Chain(story, draw.Pick(4, 5, 6));
        var order = draw.Shuffle(chain.States);
        return new MeanPassageProblem(story, chain, order[0], order[1]);
    }
}

internal sealed record ReturnProblem(Story Story, DiscreteChain<Fraction> Chain, State State)
    : ChainProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"Find two means, in {Story.Unit}s: the time from one {Story.Unit} in which {Story.Subject} is "
        + $"{State} to the next such {Story.Unit}, and the length of an unbroken spell of being {State}. "
        + $"Give them as `(first, second)`.";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.TwoStates);
        var chain = draw.Chain(story);
        return new ReturnProblem(story, chain, draw.Pick(chain.States));
    }
}

internal sealed record AbsorptionTimeProblem(Story Story, DiscreteChain<Fraction> Chain, State From)
    : ChainProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"Now {Story.Subject} is {From}. "
        + $"Use the fundamental matrix to find the mean number of {Story.Unit}s until it is {Chain.States[2]}.";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.OneEnding);
        var chain = draw.Chain(story, absorbing: 1);
        return new AbsorptionTimeProblem(story, chain, chain.States[draw.Between(0, 1)]);
    }
}

internal sealed record AbsorptionChanceProblem(Story Story, DiscreteChain<Fraction> Chain, State From, State To)
    : ChainProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"Now {Story.Subject} is {From}. What is the probability that it ends up {To}?";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.TwoEndings);
        var chain = draw.Chain(story, absorbing: 2);
        return new AbsorptionChanceProblem(
            story,
            chain,
            chain.States[draw.Between(0, 1)],
            chain.States[draw.Between(2, 3)]
        );
    }
}
