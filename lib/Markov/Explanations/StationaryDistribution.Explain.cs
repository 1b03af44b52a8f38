namespace Markov;

public sealed partial class StationaryDistribution<T>
{
    /// <summary>
    /// The working: the balance equations, the one that is dropped, the substitutions, the normalisation and the check.
    /// </summary>
    public Report Explain() => new StationaryDerivation<T>(this).ToReport();
}
