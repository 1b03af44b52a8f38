namespace Markov;

public abstract partial class FirstPassage<T>
{
    /// <summary>The working for the probability and the mean time, by conditioning on the first move.</summary>
    public Report Explain() => PassageDerivation.OfMean(this);
}
