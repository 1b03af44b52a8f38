using System.Numerics;

namespace Markov.Tests;

/// <summary>The sheet's results on stays, first passage and absorption in finite chains.</summary>
internal static class PassageHandlers
{
    [Reproduces("expected_visits")]
    public static object ExpectedVisits<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Discrete<T>().ExpectedVisits(c.Text("from"), c.Text("to"), c.Int("n"));

    [Reproduces("mean_sojourn")]
    public static object MeanStay<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().MeanStay();

    [Reproduces("mean_recurrence")]
    public static object MeanReturnTime<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().MeanReturnTime();

    [Reproduces("sojourn_probability")]
    public static object StayProbability<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Discrete<T>().StayProbability(c.Text("state"), c.Int("n"));

    [Reproduces("first_passage_probability", Entries.Finite)]
    public static object FirstArrival<T>(ReferenceCase c)
        where T : INumberBase<T> => Passage<T>(c).ProbabilityAt(c.Int("n"));

    [Reproduces("first_passage_series", Entries.Finite)]
    public static object Series<T>(ReferenceCase c)
        where T : INumberBase<T> => Passage<T>(c).Series(c.Int("n"));

    [Reproduces("hitting_probability", Entries.Finite)]
    public static object HittingProbability<T>(ReferenceCase c)
        where T : INumberBase<T> => Passage<T>(c).Probability;

    [Reproduces("mean_first_passage", Entries.Finite)]
    public static object MeanTime<T>(ReferenceCase c)
        where T : INumberBase<T> => Passage<T>(c).MeanTime;

    [Reproduces("mean_first_passage", Entries.Finite)]
    public static object MeanTimeFromTable<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().MeanPassageTimes()[c.Text("from"), c.Text("to")];

    [Reproduces("partial_mean_passage")]
    public static object PartialMean<T>(ReferenceCase c)
        where T : INumberBase<T> =>
        c.Has("n") ? Passage<T>(c).Series(c.Int("n")).PartialMeanTime : Passage<T>(c).PartialMeanTime;

    [Reproduces("conditional_mean_passage")]
    public static object ConditionalMean<T>(ReferenceCase c)
        where T : INumberBase<T> => Passage<T>(c).ConditionalMeanTime;

    [Reproduces("fundamental")]
    public static object Fundamental<T>(ReferenceCase c)
        where T : INumberBase<T> => Table(Absorption<T>(c).Fundamental, c.Texts("transient"), c.Texts("transient"));

    [Reproduces("absorption_time")]
    public static object AbsorptionTime<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Texts("transient").Select(state => Absorption<T>(c).MeanTime[state]);

    [Reproduces("absorption_probability")]
    public static object AbsorptionProbabilities<T>(ReferenceCase c)
        where T : INumberBase<T> => Table(Absorption<T>(c).Probabilities, c.Texts("transient"), c.Texts("absorbing"));

    private static DiscreteFirstPassage<T> Passage<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Discrete<T>().FirstPassage(from: c.Text("from"), to: c.Text("to"));

    private static Absorption<T> Absorption<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Chain<T>().MakeAbsorbing(c.States.Except(c.Texts("transient"))).Absorption();

    private static IEnumerable<IEnumerable<T>> Table<T>(StateTable<T> table, string[] rows, string[] columns) =>
        rows.Select(row => columns.Select(column => table[row, column]));
}
