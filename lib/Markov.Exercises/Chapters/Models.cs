namespace Markov.Exercises;

/// <summary>The chains that return in several chapters.</summary>
internal static class Models
{
    public static DiscreteChain<Fraction> Weather { get; } = Chain.Discrete("[1/2 1/2; 1/4 3/4]", ["sun", "rain"]);

    public static DiscreteChain<Fraction> DryCountry { get; } = Chain.Discrete("[.9 .1; .3 .7]", ["sun", "rain"]);

    public static DiscreteChain<Fraction> Ship { get; } =
        Chain.Discrete("[.81 .18 .01; .54 .42 .04; 0 0 1]", [2, 1, 0]);

    public static DiscreteChain<Fraction> Factory { get; } =
        Chain.Discrete("[.4 .2 .4; .4 .4 .2; .2 .2 .6]", [2, 1, 0]);

    public static DiscreteChain<Fraction> LandUse { get; } =
        Chain.Discrete("[.8 .1 .1; .1 .7 .2; 0 .1 .9]", ["residential", "commercial", "industrial"]);

    /// <summary>A chain as the plain array that a student's function is given.</summary>
    public static double[][] RowsOf(DiscreteChain<Fraction> chain) => chain.Matrix.ToDouble().ToRows();

    /// <summary>What comes of treating a matrix as a table of unrelated numbers.</summary>
    public static T[][] EntryByEntry<T>(StateTable<T> matrix, Converter<T, T> change) =>
        [.. matrix.ToRows().Select(row => Array.ConvertAll(row, change))];
}
