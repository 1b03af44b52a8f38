using System.Collections;
using System.Numerics;

namespace Markov;

/// <summary>The first-passage probabilities f(1), …, f(n). Enumerating it gives them in that order.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class PassageSeries<T> : Result, IReadOnlyCollection<T>
    where T : INumberBase<T>
{
    private readonly T[] probabilities;

    internal PassageSeries(T[] probabilities, Prose title) => (this.probabilities, Title) = (probabilities, title);

    /// <summary>The number of steps n.</summary>
    public int Count => probabilities.Length;

    /// <summary>f(1), f(1) + f(2), …: the probability of having arrived by each step.</summary>
    public IReadOnlyList<T> RunningTotals => field ??= Accumulate(probabilities);

    /// <summary>f(1) + … + f(n).</summary>
    public T Total => Count == 0 ? T.Zero : RunningTotals[^1];

    /// <summary>1·f(1) + … + n·f(n): the partial mean, cut off after n steps.</summary>
    public T PartialMeanTime => Count == 0 ? T.Zero : RunningMeans[^1];

    internal Prose Title { get; }

    private T[] RunningMeans =>
        field ??= Accumulate(probabilities.Select((probability, k) => T.CreateChecked(k + 1) * probability));

    /// <summary>f(step), counting steps from 1.</summary>
    /// <exception cref="MarkovException">The step is not in the series.</exception>
    public T this[int step] =>
        step >= 1 && step <= Count
            ? probabilities[step - 1]
            : throw new MarkovException(
                $"This series holds steps 1 to {Wording.Whole(Count)}, "
                    + $"so it has no step {Wording.Whole(step)}. "
                    + $"The first passage takes at least one step; for later ones, ask for a longer Series."
            );

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => probabilities.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override IEnumerable<Block> Describe()
    {
        var k = new Formula.Identifier("k");
        object[] header =
        [
            "step n",
            F(new Formula.Identifier("n")),
            "running sum",
            (Prose)$"sum of {Formula.Of(k, "·", F(k))}",
        ];
        return
        [
            new Block.Heading(Title),
            Table.Of(
                Count,
                4,
                j => header[j],
                (i, j) =>
                    j switch
                    {
                        0 => i + 1,
                        1 => probabilities[i],
                        2 => RunningTotals[i],
                        _ => (object)RunningMeans[i],
                    }
            ),
        ];
    }

    private static Formula.Row F(Formula step) => new(new Formula.Identifier("f"), new Formula.Fenced(step));

    private static T[] Accumulate(IEnumerable<T> terms)
    {
        var sum = T.Zero;
        return
        [
            .. terms.Select(term =>
            {
                Work.Checkpoint();
                return sum += term;
            }),
        ];
    }
}
