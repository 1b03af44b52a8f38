namespace Markov.Problems;

public sealed partial class Rubric
{
    private object[][] listed = [];
    private object[][] generated = [];

    /// <summary>All the hidden inputs, in the order of <see cref="QuestionOptions.AllInputs"/>.</summary>
    internal object[][]? Trials { get; private set; }

    /// <summary>
    /// The hidden inputs on which a function is tried: one value each, or a tuple for several parameters.
    /// </summary>
    public Rubric Inputs<T>(params T[] inputs)
    {
        listed = [.. inputs.Select(input => InputGenerator.ArgumentsOf(input))];
        Trials = [.. listed, .. generated];
        return Change(options => options with { Inputs = () => listed });
    }

    /// <summary>
    /// Adds hidden inputs that are drawn with fixed seeds. Under <see cref="PartialCredit"/> the listed inputs keep
    /// their shares, and a function that passes them all but fails a generated one loses one share.
    /// </summary>
    /// <param name="input">Draws one input that the question allows: a value, or a tuple for several parameters.</param>
    /// <param name="where">Keeps only some, such as those on which rounding cannot change the result.</param>
    /// <param name="count">How many different inputs to look for, from 1 to 500.</param>
    public Rubric GeneratedInputs<T>(
        Func<InputDraw, T> input,
        Func<T, bool>? where = null,
        int count = InputGenerator.UsualCount
    )
    {
        var generator = InputGenerator.Of(input, where, count);
        generated = [.. generated, .. generator.Inputs];
        Trials = [.. listed, .. generated];
        return Change(options => options.WithGenerator(generator));
    }
}
