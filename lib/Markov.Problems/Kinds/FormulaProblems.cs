namespace Markov.Problems;

internal sealed record PowerFormulaProblem(Story Story, DiscreteChain<Fraction> Chain, State From, State To)
    : ChainProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"Now {Story.Subject} is {From}. Find the probability $p_n$ that it is {To} after $n$ {Story.Unit}s, "
        + $"as a formula that holds for every $n >= 0$. Write it like `\"a + b*(c)^n\"`.";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.TwoStates);
        var chain = draw.Chain(story, draw.Pick(4, 5, 10));
        return new PowerFormulaProblem(story, chain, draw.Pick(chain.States), draw.Pick(chain.States));
    }
}

internal sealed record TransitionFormulaProblem(Story Story, ContinuousChain<Fraction> Chain, State From, State To)
    : RateProblem(Story, Chain)
{
    protected override Phrase Question =>
        $"At time 0 {Story.Subject} is {From}. Find the entry of $P(t)$ that is the probability of being {To} "
        + $"after $t$ {Story.Unit}s, as a formula in $t$. Write it like `\"a + b*exp(c*t)\"`.";

    public static Problem Pose(Draw draw)
    {
        var story = draw.Pick(Story.TwoRates);
        var chain = draw.Rates(story);
        return new TransitionFormulaProblem(story, chain, draw.Pick(chain.States), draw.Pick(chain.States));
    }
}

/// <param name="Place">Where the units are.</param>
/// <param name="Things">What they are.</param>
/// <param name="Units">How many there are.</param>
/// <param name="Running">The most that run at one time. The others wait, and cannot fail.</param>
/// <param name="Crews">The most that are repaired at one time.</param>
/// <param name="Down">The number out of order whose share of time is asked for.</param>
internal sealed record ShareFormulaProblem(string Place, string Things, int Units, int Running, int Crews, int Down)
    : Problem
{
    private static readonly string[] Counts = ["none", "one", "two", "three"];

    public override Phrase[] Statement =>
        [
            $"{Place} has {Counts[Units]} identical {Things}. {Use} {Repairs} "
                + $"While one runs it fails at the rate $λ$, and a crew repairs it at the rate $μ$.",
            $"In the long run, for what share of the time {State} out of order? "
                + $"Give a formula in $λ$ and $μ$, which you may type as `lambda` and `mu`.",
        ];

    private string Use =>
        Running == Units
            ? "Each runs whenever it is in order."
            : "Only one runs at a time; a spare cannot fail while it waits, and takes over at once.";

    private string Repairs =>
        Crews == 1
            ? "There is one crew, which mends one at a time."
            : $"There are {Counts[Crews]} crews, which never share a job.";

    private string State =>
        Down switch
        {
            0 => "is none of them",
            1 => "is exactly one of them",
            _ => $"are exactly {Counts[Down]} of them",
        };

    public static Problem Pose(Draw draw)
    {
        var (place, things) = draw.Pick(("A mine", "ventilators"), ("A hospital", "boilers"), ("A harbour", "cranes"));
        var units = draw.Between(2, 3);
        return new ShareFormulaProblem(
            place,
            things,
            units,
            Running: draw.Pick(1, units),
            Crews: draw.Between(1, units),
            Down: draw.Between(0, units)
        );
    }
}
