namespace Markov;

public static partial class Chain
{
    /// <summary>
    /// A chain whose rates are functions of time: <c>Chain.TimeVarying(("working", "failed", t => t / 2))</c>.
    /// </summary>
    /// <exception cref="MarkovException">An arrow is repeated or is a loop.</exception>
    public static TimeVaryingChain TimeVarying(
        params IEnumerable<(object From, object To, Func<double, double> Rate)> arrows
    ) => new([.. arrows]);
}
