using System.Numerics;

namespace Markov;

/// <summary>Where a chain spends its time in the long run, in discrete or continuous time.</summary>
public static class LongRunMethods
{
    private const string LongRunShare = "long-run share of time";

    /// <summary>
    /// The stationary vector v, with v = vP or vQ = 0; or one per closed class, if there are several.
    /// </summary>
    /// <exception cref="MarkovException">The work is past a size limit.</exception>
    public static StationaryDistribution<T> Stationary<T>(this Chain<T> chain)
        where T : INumberBase<T> => new(new LongRun<T>(chain));

    /// <summary>
    /// The limit of Pⁿ, or of P(t). <see cref="Classification.HasLimitMatrix"/> says whether there is one.
    /// </summary>
    /// <exception cref="MarkovException">A closed class is periodic, so the powers oscillate.</exception>
    public static StateMatrix<T> LimitMatrix<T>(this Chain<T> chain)
        where T : INumberBase<T> =>
        chain.Classify().ClosedClasses.FirstOrDefault(closed => closed.Period > 1) is { } periodic
            ? throw NoLimit("Pⁿ", periodic, "TimeAverages()")
            : new LongRun<T>(chain).Matrix("Limit matrix");

    /// <summary>
    /// Whether the distribution tends to a limit from this start. It may even in a periodic chain, as when the start is
    /// stationary.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state or a distribution.</param>
    public static bool HasLimit<T>(this Chain<T> chain, object from)
        where T : INumberBase<T> =>
        Oscillation.FirstUnsettled(chain, UserVector.ReadStart<T>(chain.States, from).Values) is null;

    /// <summary>The limit of the distribution from one start.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <exception cref="MarkovException">The distribution oscillates; see <see cref="HasLimit"/>.</exception>
    public static StateVector<T> LimitDistribution<T>(this Chain<T> chain, object from)
        where T : INumberBase<T>
    {
        var start = UserVector.ReadStart<T>(chain.States, from).Values;
        return Oscillation.FirstUnsettled(chain, start) is { } periodic
            ? throw NoLimit("From this start the distribution", periodic, "TimeAverages(from: …)")
            : new(chain.States, new LongRun<T>(chain).From(start), "limiting probability");
    }

    /// <summary>
    /// Entry (i, j) is the expected long-run share of time in j from the start i: the limit of (P + P² + … + Pⁿ)/n.
    /// It always exists, and it equals the limit matrix where that does.
    /// </summary>
    public static StateMatrix<T> TimeAverages<T>(this Chain<T> chain)
        where T : INumberBase<T> => new LongRun<T>(chain).Matrix("Long-run shares of time");

    /// <summary>The expected long-run share of time in each state, from one start. It always exists.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state or a distribution.</param>
    public static StateVector<T> TimeAverages<T>(this Chain<T> chain, object from)
        where T : INumberBase<T>
    {
        var start = UserVector.ReadStart<T>(chain.States, from).Values;
        return new(chain.States, new LongRun<T>(chain).From(start), LongRunShare);
    }

    /// <summary>Σ vᵢc(i): the average reward or cost per step, or per unit of time, in the long run.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="rewards">
    /// One number per state in their order, or pairs such as <c>("rain", 180)</c>, where states left out earn 0.
    /// </param>
    /// <exception cref="MarkovException">
    /// The chain has several closed classes, or the rewards do not fit the states.
    /// </exception>
    public static T LongRunReward<T>(this Chain<T> chain, params object[] rewards)
        where T : INumberBase<T> =>
        chain.Stationary() is var stationary && stationary.IsUnique
            ? stationary.ExpectedReward(rewards)
            : throw stationary.LongRun.DependsOnStart("Ask for TimeAverages(from: …).ExpectedReward(…).");

    /// <summary>
    /// Σ vᵢc(i), with the reward as a function of the state: <c>state => 100 * state.As&lt;int&gt;()</c>.
    /// </summary>
    /// <exception cref="MarkovException">The chain has several closed classes.</exception>
    public static T LongRunReward<T>(this Chain<T> chain, Func<State, object> reward)
        where T : INumberBase<T> => chain.LongRunReward([.. chain.States.Select(reward)]);

    /// <summary>Σ pᵢc(i): the expected reward or cost under any distribution.</summary>
    /// <param name="distribution">The probabilities.</param>
    /// <param name="rewards">
    /// One number per state in their order, or pairs such as <c>("rain", 180)</c>, where states left out earn 0.
    /// </param>
    /// <exception cref="MarkovException">The rewards do not fit the states.</exception>
    public static T ExpectedReward<T>(this StateVector<T> distribution, params object[] rewards)
        where T : INumberBase<T>
    {
        var values = UserVector.Read<T>(distribution.States, rewards);
        var bad = Array.FindIndex(values, value => !T.IsFinite(value));
        return bad < 0
            ? Arithmetic<T>.Sum(distribution.Zip(values, (probability, reward) => probability * reward))
            : throw new MarkovException(
                $"The reward of {Wording.Quote(distribution.States[bad].Name)} is "
                    + $"{Decimals.InMessage(values[bad])}, but it must be a finite number."
            );
    }

    /// <summary>
    /// Repeats x ← xP in floating point until no entry changes by more than the tolerance, and keeps every iterate.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">The first guess: a state or a distribution.</param>
    /// <param name="tolerance">The change ε at which to stop, above 0.</param>
    /// <param name="maxSteps">When to give up.</param>
    /// <exception cref="MarkovException">The tolerance is not positive, or the chain is symbolic.</exception>
    public static PowerIteration PowerIteration<T>(
        this DiscreteChain<T> chain,
        object from,
        double tolerance = 1e-6,
        int maxSteps = 10_000
    )
        where T : INumberBase<T>
    {
        Limits.RequireSteps(maxSteps, 1_000_000);
        return tolerance > 0 && double.IsFinite(tolerance)
            ? new(chain.ToDouble(), UserVector.ReadStart<T>(chain.States, from).ToDouble(), tolerance, maxSteps)
            : throw new MarkovException(
                $"The tolerance is {Decimals.InMessage(tolerance)}, but it must be a number above 0, such as 1e-6."
            );
    }

    private static MarkovException NoLimit(string subject, CommunicatingClass periodic, string instead) =>
        new(
            $"{subject} has no limit: "
                + $"the closed class {periodic} has period {Wording.Whole(periodic.Period!.Value)}, "
                + $"so it keeps oscillating. {instead} gives the long-run shares of time, which always exist."
        );
}
