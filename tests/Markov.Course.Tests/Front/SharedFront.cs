namespace Markov.Course.Tests;

/// <summary>One front for the tests that leave its engine alive.</summary>
[CollectionDefinition(nameof(SharedFront))]
public sealed class SharedFront : ICollectionFixture<SharedFront>, IDisposable
{
    private FrontClient client;

    public void Dispose() => client?.Dispose();

    internal async Task<FrontClient> ClientAsync()
    {
        // A kernel that has hung one test must not hang the rest.
        if (client is { HasHung: true })
        {
            client.Dispose();
            client = null;
        }

        return client ??= new FrontClient(await TestHome.KernelAsync());
    }
}
