using System.Numerics;

namespace Markov.Tests;

/// <summary>The sheet's results on steps, structure and the long run.</summary>
internal static class ChainHandlers
{
    // The records become a chain whose first step picks a school and whose second sits the exam.
    [Reproduces("conditional_probability")]
    public static object ConditionalProbability(ReferenceCase c)
    {
        var (given, outcome, data) = (c.Text("given"), c.Text("event"), c.Entry["data"]);
        var (all, some, both) = ((int)data["candidates"], (int)data[given], (int)data[$"{given}_and_{outcome}"]);
        int[][] counts =
        [
            [0, some, 0, all - some],
            [0, 0, both, some - both],
            [0, 0, 1, 0],
            [0, 0, 0, 1],
        ];
        var chain = Chain.FromCounts(counts, ["candidate", given, outcome, "other"]);
        return chain.PathProbability("candidate", given, outcome) / chain.PathProbability("candidate", given);
    }

    [Reproduces("path_probability")]
    public static object PathProbability<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Discrete<T>().PathProbability(c.Texts("path"));

    [Reproduces("power")]
    public static object Power<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Discrete<T>().Power(c.Int("n"));

    [Reproduces("distribution", Entries.Discrete)]
    public static object DistributionAfter<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Discrete<T>().DistributionAfter(c.Int("n"), from: c.Vector<T>("initial"));

    [Reproduces("distribution", Entries.Continuous)]
    public static object DistributionAt(ReferenceCase c) =>
        c.Continuous<Fraction>().DistributionAt(c.Double("t"), from: c.Vector<Fraction>("initial"));

    [Reproduces("classes")]
    public static object Classes<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().Classify().Classes.Select(found => found.States);

    [Reproduces("accessible")]
    public static object Accessible<T>(ReferenceCase c)
        where T : INumberBase<T> => c.States.Select(c.Chain<T>().Classify().AccessibleFrom);

    [Reproduces("recurrent_states")]
    public static object Recurrent<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().Classify().RecurrentStates;

    [Reproduces("transient_states")]
    public static object Transient<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().Classify().TransientStates;

    [Reproduces("absorbing_states")]
    public static object Absorbing<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().Classify().AbsorbingStates;

    [Reproduces("irreducible")]
    public static object Irreducible<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().Classify().IsIrreducible;

    [Reproduces("regular")]
    public static object Regular<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().Classify().IsRegular;

    [Reproduces("regularity_index")]
    public static object RegularityIndex<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().Classify().RegularityIndex;

    [Reproduces("period")]
    public static object Periods<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().Classify().Periods;

    [Reproduces("power_pattern")]
    public static object PatternOfPower<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Discrete<T>().Pattern().Power(c.Int("n")).Lines;

    [Reproduces("power_pattern")]
    public static object PowerOfTypedPattern(ReferenceCase c) =>
        Chain.Pattern(string.Join(" ", ReferenceCase.Strings(c.Entry["pattern"]))).Power(c.Int("n")).Lines;

    [Reproduces("stationary", Entries.Finite)]
    public static object Stationary<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().Stationary();

    [Reproduces("limit_matrix")]
    public static object LimitMatrix<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().LimitMatrix();

    [Reproduces("long_run_reward")]
    public static object LongRunReward<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().LongRunReward(c.Vector<T>("rewards")) + c.Number<T>(c.Args["fixed"]);

    [Reproduces("eigenvalues")]
    public static object Eigenvalues<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().Eigenvalues();

    [Reproduces("left_eigenvectors")]
    public static object LeftEigenvectors<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().LeftEigenvectors();

    [Reproduces("spectral_gap")]
    public static object SpectralGap<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().SpectralGap();

    [Reproduces("power_iteration_steps")]
    public static object IterationSteps<T>(ReferenceCase c)
        where T : INumberBase<T> => Iterate<T>(c).Steps;

    [Reproduces("power_iteration_error")]
    public static object IterationError<T>(ReferenceCase c)
        where T : INumberBase<T> => Iterate<T>(c).Error;

    private static PowerIteration Iterate<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Discrete<T>().PowerIteration(from: c.Vector<T>("initial"), c.Double("tolerance"));
}
