namespace Markov.Problems;

internal sealed record PathProblem(Story Story, DiscreteChain<Fraction> Chain, State[] Path)
    : ChainProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"Now {Story.Subject} is {Path[0]}. What is the probability that over the next {Story.Span(3)} it "
        + $"is {Path[1]}, then {Path[2]}, then {Path[3]}?";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.ThreeStates);
        var chain = draw.Chain(story);
        var order = draw.Shuffle(chain.States);
        return new PathProblem(story, chain, [order[0], order[1], draw.Pick(order), draw.Pick(order)]);
    }
}

internal sealed record TreeProblem(Story Story, DiscreteChain<Fraction> Chain, State From, State To)
    : ChainProblem(Story, Chain)
{
    public const int Steps = 3;

    protected override Phrase Question =>
        $"Now {Story.Subject} is {From}. "
        + $"Draw the tree, and find the probability that it is {To} in {Story.Span(Steps)}.";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.TwoStates);
        var chain = draw.Chain(story, draw.Pick(4, 5, 10));
        return new TreeProblem(story, chain, draw.Pick(chain.States), draw.Pick(chain.States));
    }
}

internal sealed record TwoStepsProblem(Story Story, DiscreteChain<Fraction> Chain) : ChainProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"Someone looks only every second {Story.Unit}. Find the transition matrix of what they see, "
        + $"written like `\"[a b; c d]\"`.";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.TwoStates);
        return new TwoStepsProblem(story, draw.Chain(story, draw.Pick(5, 8, 10)));
    }
}

internal sealed record HeadCountProblem(Story Story, DiscreteChain<Fraction> Chain, int[] Counts) : Problem
{
    public override Phrase[] Statement =>
        [
            $"{Story.Opening} This matrix gives the shares that move in one {Story.Unit}. "
                + $"It is in column form: each column sums to 1.",
            Chain.Matrix.Transpose().ToTable(),
            $"In the order {Listed(Chain.States)}, there are now {Counts[0]}, {Counts[1]} and {Counts[2]} "
                + $"{Story.Subject}. What are the three expected counts after {Story.Span(2)}?",
        ];

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.Populations);
        return new HeadCountProblem(
            story,
            draw.Chain(story),
            Array.ConvertAll(draw.Distinct(3, 1, 6), hundreds => 100 * hundreds)
        );
    }
}

internal sealed record StationaryProblem(Story Story, DiscreteChain<Fraction> Chain) : ChainProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"In the long run, what share of the time is {Story.Subject} in each state? "
        + $"Give three numbers, for {Listed(Chain.States)}.";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.ThreeStates);
        return new StationaryProblem(story, draw.Chain(story, draw.Pick(4, 5, 6)));
    }
}

internal sealed record CostProblem(Story Story, DiscreteChain<Fraction> Chain, int[] Costs) : ChainProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"Each {Story.Unit} costs the operator {Costs[0]} euros if {Story.Subject} is {Chain.States[0]}, "
        + $"and {Costs[1]} if it is {Chain.States[1]}. What is the average cost per {Story.Unit} in the long run?";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.TwoStates);
        return new CostProblem(story, draw.Chain(story), [10 * draw.Between(1, 5), 10 * draw.Between(8, 20)]);
    }
}
