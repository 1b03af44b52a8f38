namespace Markov;

/// <summary>The host's stop button was pressed. That is no fault, so it is shown without a stack trace.</summary>
internal sealed class StoppedException(CancellationToken button)
    : OperationCanceledException("The computation was stopped. The variables from earlier cells are kept.", button)
{
    public override string StackTrace => "";

    public override string ToString() => Message;
}
