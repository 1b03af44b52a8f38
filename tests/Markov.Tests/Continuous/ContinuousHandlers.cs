using System.Numerics;

namespace Markov.Tests.Continuous;

/// <summary>The sheet's results on generators, P(t) and convergence.</summary>
internal static class ContinuousHandlers
{
    [Reproduces("exit_rates")]
    public static object ExitRates<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Continuous<T>().ExitRates();

    [Reproduces("jump_chain")]
    public static object JumpChain<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Continuous<T>().JumpChain().Matrix;

    [Reproduces("identity_plus_generator")]
    public static object RateTable<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Continuous<T>().RateTable();

    [Reproduces("identity_plus_generator", Ids = ["balance-three"])]
    public static object RateTableFromEquations(ReferenceCase c) =>
        Chain.FromBalanceEquations(string.Join(";", ReferenceCase.Strings(c.Entry["data"]["equations"]))).RateTable();

    [Reproduces("uniformized")]
    public static object Uniformized(ReferenceCase c) => c.Continuous<Fraction>().Uniformize(c.Text("rate")).Matrix;

    [Reproduces("hazard_rate")]
    public static object Hazard<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Continuous<T>().HoldingTime(c.Text("state")).Rate;

    [Reproduces("stay_probability")]
    public static object Survival(ReferenceCase c) =>
        c.Continuous<Fraction>().HoldingTime(c.Text("state")).Survival(c.Double("t"));

    [Reproduces("transition_at")]
    public static object TransitionAt(ReferenceCase c) => c.Continuous<Fraction>().TransitionAt(c.Double("t"));

    [Reproduces("transition_at")]
    public static object TransitionByEigenvectors(ReferenceCase c) =>
        c.Continuous<double>().DiagonalizeNumerically().TransitionAt(c.Double("t"));

    [Reproduces(
        "transition_between",
        InexactBecause = "Only the 0 and 1 of the absorbing row are rational; the rest involves e."
    )]
    public static object TransitionBetween(ReferenceCase c)
    {
        var slope = c.Parameter<double>("a");
        return Chain
            .TimeVarying((c.States[0], c.States[1], t => slope * t))
            .TransitionBetween(c.Double("s"), c.Double("t"));
    }

    [Reproduces("joint_probability")]
    public static object JointProbability(ReferenceCase c) =>
        c.Continuous<Fraction>()
            .JointProbability(
                c.Vector<Fraction>("initial"),
                c.Texts("path").Cast<object>().Zip(c.Vector<double>("times"))
            );

    [Reproduces("matrix_exponential", InexactBecause = "Only the entries 0 and 1 are rational; the rest involves e.")]
    public static object Exponential(ReferenceCase c) => MatrixExponential.Of(c.Rows<double>(c.Args["matrix"]));

    [Reproduces("series_partial_sum")]
    public static object SeriesSum<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Continuous<T>().SeriesSum(c.Double("t"), c.Int("terms"));

    [Reproduces("distance_at")]
    public static object Distance(ReferenceCase c) =>
        c.Continuous<Fraction>().DistanceAt(c.Double("t"), c.Vector<Fraction>("initial"));

    [Reproduces("time_to_tolerance")]
    public static object TimeToTolerance(ReferenceCase c) =>
        c.Continuous<Fraction>().TimeToTolerance(c.Vector<Fraction>("initial"), c.Double("tolerance"));

    [Reproduces("flow_at")]
    public static object Flow(ReferenceCase c) =>
        c.Continuous<Fraction>().FlowAt(c.Double("t"), c.Vector<double>("initial"));

    [Reproduces("fleet_mean")]
    public static object FleetMean(ReferenceCase c) => FleetOf(c).Mean(c.Double("t"))[c.Text("state")];

    [Reproduces("fleet_sd")]
    public static object FleetSpread(ReferenceCase c) => FleetOf(c).StandardDeviation(c.Double("t"))[c.Text("state")];

    private static Fleet FleetOf(ReferenceCase c) =>
        c.Continuous<Fraction>().Fleet((int)c.Entry["data"]["size"], c.Text("from"));
}
