using System.Security.Cryptography;
using System.Text;

namespace Markov.Kernel;

/// <summary>
/// Signs messages with the connection's key, and checks those that arrive. By the protocol, a client that gives an
/// empty key wants neither.
/// </summary>
internal sealed class Signatures(string key, string scheme)
{
    private readonly byte[] secret = Encoding.UTF8.GetBytes(key);
    private readonly HashSet<string> accepted = [];

    private readonly HashAlgorithmName hash = scheme switch
    {
        "hmac-sha256" => HashAlgorithmName.SHA256,
        "hmac-sha384" => HashAlgorithmName.SHA384,
        "hmac-sha512" => HashAlgorithmName.SHA512,
        _ => throw new HostingException($"The signature scheme \"{scheme}\" is not supported. Use \"hmac-sha256\"."),
    };

    /// <summary>The signature of a message's four parts, in hexadecimal digits.</summary>
    public byte[] Of(IEnumerable<byte[]> parts)
    {
        if (secret.Length == 0)
        {
            return [];
        }

        using var digest = IncrementalHash.CreateHMAC(hash, secret);
        foreach (var part in parts)
        {
            digest.AppendData(part);
        }

        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(digest.GetHashAndReset()));
    }

    /// <summary>Whether a signature is right and has not come before. Every message has an id, so none repeats.</summary>
    public bool Accept(byte[] signature, IEnumerable<byte[]> parts)
    {
        if (secret.Length == 0)
        {
            return true;
        }

        return CryptographicOperations.FixedTimeEquals(signature, Of(parts))
            && accepted.Add(Encoding.ASCII.GetString(signature));
    }
}
