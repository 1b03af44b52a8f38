namespace Markov;

public sealed partial class ClosedFormVector
{
    /// <inheritdoc cref="ClosedFormMatrix.Explain"/>
    public Report Explain()
    {
        if (TwoStateDerivation.Applies(resolvent.Chain))
        {
            return new(TwoStateDerivation.Of(resolvent.Chain, [this]));
        }

        var name = ClosedFormMethods.Probability(resolvent.Chain, null);
        return new(EigenvalueDerivation.Of(resolvent, [Entries], name, isVector: true).Concat(Describe()));
    }
}
