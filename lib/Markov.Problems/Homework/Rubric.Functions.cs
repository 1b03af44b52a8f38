using System.Runtime.CompilerServices;

namespace Markov.Problems;

public sealed partial class Rubric
{
    internal object[][]? Trials { get; private set; }

    /// <summary>
    /// The hidden inputs on which a function is tried: one value each, or a tuple for several parameters.
    /// </summary>
    public Rubric Inputs<T>(params T[] inputs)
    {
        Trials = [.. inputs.Select(input => ArgumentsOf(input!))];
        return Change(options => options with { Inputs = () => Trials });
    }

    private static object[] ArgumentsOf(object input) =>
        input is ITuple tuple ? [.. Enumerable.Range(0, tuple.Length).Select(i => tuple[i]!)] : [input];
}
