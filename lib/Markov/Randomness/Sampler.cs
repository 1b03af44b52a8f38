namespace Markov;

/// <summary>Turns a uniform draw into one of several outcomes, by inverting their cumulative weights.</summary>
internal sealed class Sampler
{
    private readonly int[] outcomes;
    private readonly double[] cumulative;

    public Sampler(IEnumerable<(int Outcome, double Weight)> choices)
    {
        // An outcome of weight 0 is dropped, so that no rounding can ever select it.
        var possible = choices.Where(choice => choice.Weight > 0).ToArray();
        var total = 0.0;
        outcomes = Array.ConvertAll(possible, choice => choice.Outcome);
        cumulative = Array.ConvertAll(possible, choice => total += choice.Weight);
    }

    /// <summary>The outcome for a draw from [0, 1). The weights need not sum to 1.</summary>
    public int Pick(double uniform)
    {
        var place = cumulative.AsSpan().BinarySearch(uniform * cumulative[^1]);
        return outcomes[Math.Min(place < 0 ? ~place : place + 1, outcomes.Length - 1)];
    }
}
