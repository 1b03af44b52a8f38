using System.ComponentModel;

namespace Markov;

/// <summary>Cancels long computations, without a token having to be passed to every method.</summary>
public static class Work
{
    private static readonly AsyncLocal<CancellationToken> Scoped = new();
    private static Func<CancellationToken>? host;

    internal static bool IsHosted => host is not null;

    internal static Action<string?>? ShowProgress { get; private set; }

    /// <summary>
    /// Runs <paramref name="work"/>, which stops with an <see cref="OperationCanceledException"/> soon after the token
    /// is cancelled.
    /// </summary>
    public static TResult Run<TResult>(Func<TResult> work, CancellationToken cancellation)
    {
        var outer = Scoped.Value;
        using var either = CancellationTokenSource.CreateLinkedTokenSource(outer, cancellation);
        Scoped.Value = either.Token;
        try
        {
            return work();
        }
        finally
        {
            Scoped.Value = outer;
        }
    }

    /// <summary>
    /// For a host such as a notebook kernel: all work in this process watches the token that <paramref name="current"/>
    /// gives.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static void UseCancellation(Func<CancellationToken> current) => host = current;

    /// <summary>
    /// For a host: work that lasts over a second calls <paramref name="show"/> now and then with a line such as
    /// "Eliminating states: 40%", and with null when it ends.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static void UseProgress(Action<string?>? show) => ShowProgress = show;

    /// <summary>
    /// Call this in a long loop of your own, so that it obeys the stop button and the token given to <see cref="Run"/>.
    /// </summary>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static void Checkpoint()
    {
        Scoped.Value.ThrowIfCancellationRequested();
        if (host?.Invoke() is { IsCancellationRequested: true } button)
        {
            throw new StoppedException(button);
        }
    }
}
