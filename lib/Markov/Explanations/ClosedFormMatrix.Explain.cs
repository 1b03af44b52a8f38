namespace Markov;

public sealed partial class ClosedFormMatrix
{
    /// <summary>
    /// The working: Kolmogorov's equations solved line by line for two states in continuous time, and otherwise by
    /// eigenvalues.
    /// </summary>
    public Report Explain()
    {
        var chain = resolvent.Chain;
        if (!TwoStateDerivation.Applies(chain))
        {
            return new(EigenvalueDerivation.Of(resolvent, entries, Name, isVector: false).Concat(Entries()));
        }

        var rows = States.Select(state => new ClosedFormVector(resolvent, chain.Distribution((state, 1)).Values));
        return new(TwoStateDerivation.Of(chain, [.. rows]));
    }
}
