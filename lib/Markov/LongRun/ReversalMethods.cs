using System.Numerics;

namespace Markov;

/// <summary>A stationary chain watched backwards in time.</summary>
public static class ReversalMethods
{
    /// <summary>
    /// Whether the chain looks the same backwards: every state is recurrent, and vᵢpᵢⱼ = vⱼpⱼᵢ for every pair (detailed
    /// balance), with rates in continuous time. In doubles the two flows must agree to ten digits, however small they
    /// are.
    /// </summary>
    public static bool IsReversible<T>(this Chain<T> chain)
        where T : INumberBase<T>
    {
        var arrows = chain.Entries.Entries().Where(entry => entry.Row != entry.Column).ToList();
        if (arrows.Any(arrow => T.IsZero(chain.Entries[arrow.Column, arrow.Row])))
        {
            return false;
        }

        var shares = new LongRun<T>(chain).Shares;
        return arrows.All(arrow =>
            Arithmetic<T>.AreEqual(
                (
                    shares[arrow.Row] * arrow.Value / (shares[arrow.Column] * chain.Entries[arrow.Column, arrow.Row])
                ).Value,
                T.One,
                T.One
            )
        );
    }

    /// <summary>The chain run backwards, whose entry (i, j) is vⱼpⱼᵢ/vᵢ. It has the same stationary vectors.</summary>
    /// <exception cref="MarkovException">The chain has a transient state.</exception>
    public static DiscreteChain<T> Reversed<T>(this DiscreteChain<T> chain)
        where T : INumberBase<T> => new(chain.States, Backwards(chain));

    /// <summary>
    /// The chain run backwards, whose rate from i to j is vⱼqⱼᵢ/vᵢ. It has the same stationary vectors.
    /// </summary>
    /// <exception cref="MarkovException">The chain has a transient state.</exception>
    public static ContinuousChain<T> Reversed<T>(this ContinuousChain<T> chain)
        where T : INumberBase<T> => new(chain.States, Backwards(chain));

    private static SparseMatrix<T> Backwards<T>(Chain<T> chain)
        where T : INumberBase<T>
    {
        if (chain.Classify().TransientStates is { Count: > 0 } transient)
        {
            throw new MarkovException(
                $"This chain cannot be reversed: it leaves {transient.Quoted()} for good, "
                    + $"so a stationary run is never there. Build a chain from the recurrent states alone."
            );
        }

        var shares = new LongRun<T>(chain).Shares;
        return chain.Entries.Transpose().Map((i, j, weight) => i == j ? weight : Back(i, j, weight));

        // The flow from j to i, seen from i.
        T Back(int i, int j, T weight)
        {
            var back = shares[j] * weight / shares[i];
            if (T.IsZero(back.Value))
            {
                throw new MarkovException(
                    $"The reversed entry from {Wording.Quote(chain.States[i].Name)} to "
                        + $"{Wording.Quote(chain.States[j].Name)} is too small for a double. Use an exact chain."
                );
            }

            return chain.IsDiscrete ? back.Probability : back.Value;
        }
    }
}
