"""Takes a purchase with the client that openapi-python-client made from Bursar's description."""

import json
import os

import httpx
from bursar_client import AuthenticatedClient
from bursar_client.api.checkout import checkout_start
from bursar_client.api.entitlement import entitlement_view_batch
from bursar_client.api.payment import payment_list
from bursar_client.models import EntitlementBatch, NewCheckout, Provider

address, player = os.environ["BURSAR"], os.environ["PLAYER"]
client = AuthenticatedClient(base_url=address, token=os.environ["KEY"])

order = NewCheckout(player=player, plan="galactic_citizen", provider=Provider.BTCPAY)
checkout = checkout_start.sync(client=client, body=order)
httpx.post(f"{address}/dev/checkouts/{checkout.id}/pay", timeout=60).raise_for_status()

batch = entitlement_view_batch.sync(client=client, body=EntitlementBatch([player]))
payments = payment_list.sync(client=client, player=player)
paid = [[it.amount.amount, it.status.value] for it in payments.items]
print(json.dumps({"tier": batch.items[0].tier, "paid": paid}))
