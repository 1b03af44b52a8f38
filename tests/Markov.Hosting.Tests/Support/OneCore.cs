using Markov.Hosting;

namespace Markov.Testing;

/// <summary>
/// A kernel with a second core spends it on starting sooner. Tests keep every core busy anyway, so there that work is
/// only a cost. A test of the start itself leaves this out.
/// </summary>
internal static class OneCore
{
    public const string Variable = "DOTNET_PROCESSOR_COUNT";

    public static KernelSpec OnOneCore(this KernelSpec kernel) =>
        kernel with
        {
            Variables = new Dictionary<string, string>(kernel.Variables) { [Variable] = "1" },
        };
}
